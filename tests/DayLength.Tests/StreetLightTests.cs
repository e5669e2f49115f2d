using Microsoft.Extensions.Time.Testing;
using StreetLight;

namespace DayLength.Tests;

public class StreetLightTests
{
    [Fact]
    public async Task InWarsawTheLampFollowsTheSunEveryDay()
    {
        var switches = await SimulateYear(Sunrise.Warsaw);

        Assert.Equal(2 * 366, switches.Count);
        foreach ((SolarDay day, var pair) in Sunrise.Warsaw[2024].Zip(switches.Chunk(2)))
        {
            Assert.Equal([false, true], pair.Select(change => change.IsLit));
            Assert.InRange((pair[0].Time - day.Sunrise.Value).TotalMinutes, 15, 16);
            Assert.InRange((pair[1].Time - day.Sunset.Value).TotalMinutes, -15, -14);
        }
    }

    [Fact]
    public async Task InTromsøTheLampRestsThroughPolarDayAndKeepsHoursThroughPolarNight()
    {
        var switches = await SimulateYear(Sunrise.Tromsø);
        var lastInSpring = switches.Last(change => change.Time.Month == 5);
        var firstInSummer = switches.First(change => change.Time.Month > 5);

        // The reference has polar day from the sunrise of 17 May to the sunset of 25 July, which is after midnight.
        Assert.Equal((17, false), (lastInSpring.Time.Day, lastInSpring.IsLit));
        Assert.Equal((7, 26, true), (firstInSummer.Time.Month, firstInSummer.Time.Day, firstInSummer.IsLit));
        Assert.Equal(
            Enumerable.Repeat(new[] { (10.0, false), (14.0, true) }, 31).SelectMany(day => day),
            switches.Where(change => change.Time.Month == 12).Select(change => (change.Time.TimeOfDay.TotalHours, change.IsLit))
        );
        Assert.Equal(2 * (366 - 69), switches.Count);
    }

    /// <summary>Steps through 2024 a minute at a time, and gives each switch after the first setting of the lamp.</summary>
    private static Task<List<(DateTimeOffset Time, bool IsLit)>> SimulateYear(Place place) =>
        Task.Run(async () =>
        {
            var clock = new FakeTimeProvider(Make.Time("2023-12-31T23:00Z"));
            using var stop = new CancellationTokenSource();
            List<(DateTimeOffset Time, bool IsLit)> switches = [];
            Task running = new Controller(place, clock, isLit => switches.Add((place.ToLocalTime(clock.GetUtcNow()), isLit))).RunAsync(
                stop.Token
            );
            for (int minute = 0; minute < 366 * 24 * 60; minute++)
            {
                clock.Advance(TimeSpan.FromMinutes(1));
            }

            await stop.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
            Assert.True(switches[0].IsLit);
            return switches[1..];
        });
}
