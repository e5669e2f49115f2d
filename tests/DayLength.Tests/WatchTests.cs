using Microsoft.Extensions.Time.Testing;

namespace DayLength.Tests;

/// <summary>Each test runs on the thread pool, where the fake clock's timers finish their work before Advance returns.</summary>
public sealed class WatchTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new(Make.Time("2024-03-01T12:00Z"));
    private readonly CancellationTokenSource _stop = new();
    private readonly List<DateTimeOffset> _fired = [];

    [Fact]
    public Task ItFiresAtTheEventAndNotASecondBefore() =>
        Watching(() =>
        {
            _clock.SetUtcNow(Sunset(1).AddSeconds(-1));
            Assert.Empty(_fired);
            _clock.Advance(TimeSpan.FromSeconds(1));
            Assert.Equal([Sunset(1)], _fired);
            Run(hours: 49);
            Assert.Equal([Sunset(1), Sunset(2), Sunset(3)], _fired);
        });

    [Fact]
    public Task SettingTheClockBackRepeatsNothing() =>
        Watching(() =>
        {
            Run(hours: 6);
            _clock.AdjustTime(Sunset(1).AddMinutes(-10));
            Run(hours: 25);
            Assert.Equal([Sunset(1), Sunset(2)], _fired);
        });

    [Fact]
    public Task AJumpForwardFiresOnlyTheLatestEventPassed() =>
        Watching(() =>
        {
            _clock.AdjustTime(Sunset(10).AddHours(1));
            _clock.Advance(TimeSpan.FromSeconds(30));
            Assert.Equal([Sunset(10)], _fired);
        });

    [Fact]
    public Task AClockThatRanYearsAheadCanBePutRight() =>
        Watching(() =>
        {
            _clock.AdjustTime(Make.Time("2090-01-01T00:00Z"));
            Run(hours: 1);
            _clock.AdjustTime(Sunset(2).AddHours(-1));
            Run(hours: 2);
            Assert.Equal([Sunrise.Warsaw[2089][12, 31].Sunset.Value, Sunset(2)], _fired);
        });

    [Fact]
    public async Task ItEndsIfTheEventNeverComes() =>
        Assert.Empty(await Sunrise.Warsaw.WatchAsync(new SwitchRule(SolarEvent.Rising(80)), _clock).ToListAsync());

    public void Dispose() => _stop.Dispose();

    private static DateTimeOffset Sunset(int day) => Sunrise.Warsaw[2024][3, day].Sunset.Value;

    private void Run(int hours)
    {
        for (int minute = 0; minute < 60 * hours; minute++)
        {
            _clock.Advance(TimeSpan.FromMinutes(1));
        }
    }

    private Task Watching(Action test) =>
        Task.Run(async () =>
        {
            Task watching = Watch();
            test();
            await _stop.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => watching);
        });

    private async Task Watch()
    {
        await foreach (DateTimeOffset time in Sunrise.Warsaw.WatchAsync(new SwitchRule(SolarEvent.Sunset), _clock, _stop.Token))
        {
            _fired.Add(time);
        }
    }
}
