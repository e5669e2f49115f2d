using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Time.Testing;
using StreetLight;

namespace DayLength.Tests;

/// <summary>The sample's service with the sample's schedule, on a fake clock.</summary>
public class StreetLightTests
{
    private static readonly Schedule Configured = new ConfigurationBuilder()
        .AddJsonFile(Repository.PathOf("samples/StreetLight/appsettings.json"))
        .Build()
        .GetValue<Schedule>("Schedule");

    private readonly List<(DateTimeOffset Time, bool IsLit)> _switches = [];
    private FakeTimeProvider _clock;

    [Fact]
    public Task InWarsawTheLampFollowsTheSunEveryDay() =>
        Running(
            Sunrise.Warsaw,
            "2024-01-01T00:00+01:00",
            () =>
            {
                Run(minutes: 366 * 24 * 60);

                Assert.Equal(1 + 2 * 366, _switches.Count);
                foreach ((SolarDay day, var pair) in Sunrise.Warsaw[2024].Zip(_switches.Skip(1).Chunk(2)))
                {
                    Assert.Equal([false, true], pair.Select(change => change.IsLit));
                    Assert.InRange((pair[0].Time - day.Sunrise.Value).TotalMinutes, 15, 16);
                    Assert.InRange((pair[1].Time - day.Sunset.Value).TotalMinutes, -15, -14);
                }
            }
        );

    [Fact]
    public Task InTromsøTheLampRestsThroughPolarDayAndKeepsHoursThroughPolarNight() =>
        Running(
            Sunrise.Tromsø,
            "2024-01-01T00:00+01:00",
            () =>
            {
                Run(minutes: 366 * 24 * 60);
                var lastInSpring = _switches.Last(change => change.Time.Month == 5);
                var firstInSummer = _switches.First(change => change.Time.Month > 5);

                // The reference has polar day from the sunrise of 17 May to the sunset of 25 July, which is after midnight.
                Assert.Equal((17, false), (lastInSpring.Time.Day, lastInSpring.IsLit));
                Assert.Equal((7, 26, true), (firstInSummer.Time.Month, firstInSummer.Time.Day, firstInSummer.IsLit));
                Assert.Equal(
                    Enumerable.Repeat(new[] { (10.0, false), (14.0, true) }, 31).SelectMany(day => day),
                    _switches.Where(change => change.Time.Month == 12).Select(change => (change.Time.TimeOfDay.TotalHours, change.IsLit))
                );
                Assert.Equal(1 + 2 * (366 - 69), _switches.Count);
            }
        );

    [Fact]
    public Task SettingTheClockBackIntoTheNightLightsTheLampWithin30Seconds() =>
        Running(
            Sunrise.Warsaw,
            "2025-12-21T08:30+01:00",
            () =>
            {
                _clock.AdjustTime(Make.Time("2025-12-21T02:00+01:00"));
                _clock.Advance(TimeSpan.FromSeconds(30));

                Assert.Equal([false, true], _switches.Select(change => change.IsLit));
            }
        );

    [Fact]
    public Task AClockThatRanADayAheadForAMinuteCostsNoNight() =>
        Running(
            Sunrise.Warsaw,
            "2025-06-21T08:30+02:00",
            () =>
            {
                _clock.AdjustTime(Make.Time("2025-06-22T08:30+02:00"));
                Run(minutes: 1);
                _clock.AdjustTime(Make.Time("2025-06-21T08:31+02:00"));
                Run(minutes: 15 * 60);

                Assert.Equal([false, true], _switches.Select(change => change.IsLit));
                Assert.InRange(_switches[1].Time, Make.Time("2025-06-21T20:46+02:00"), Make.Time("2025-06-21T20:47+02:00"));
            }
        );

    private void Run(int minutes)
    {
        for (int minute = 0; minute < minutes; minute++)
        {
            _clock.Advance(TimeSpan.FromMinutes(1));
        }
    }

    /// <summary>Runs on the thread pool, where the fake clock's timers finish their work before Advance returns.</summary>
    private Task Running(Place place, string start, Action test) =>
        Task.Run(async () =>
        {
            _clock = new(Make.Time(start).ToUniversalTime());
            using var lamp = new LampAtOnce(place, _clock, isLit => _switches.Add((place.ToLocalTime(_clock.GetUtcNow()), isLit)));
            using var stop = new CancellationTokenSource();
            Task running = lamp.Run(stop.Token);
            test();
            await stop.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        });

    /// <summary>The host would start it on another thread, some time later.</summary>
    private sealed class LampAtOnce(Place place, TimeProvider clock, Action<bool> setRelay) : Lamp(Configured, place, clock, setRelay)
    {
        public Task Run(CancellationToken stoppingToken) => ExecuteAsync(stoppingToken);
    }
}
