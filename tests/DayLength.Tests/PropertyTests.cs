namespace DayLength.Tests;

public class PropertyTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RisingsAndSettingsAlternateAtEveryAltitude(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 250; i++)
        {
            var point = Globe.Point(random);
            double degrees = random.Next(3) switch
            {
                0 => -0.833,
                1 => random.Next(-3, 2) * 6,
                _ => random.NextDouble() * 180 - 90,
            };
            var place = new Place(point.Latitude, point.Longitude, TimeSpan.Zero, Horizon.FromDegrees(degrees));
            AssertAlternate([.. place[point.Year], .. place[point.Year + 1]], (point, degrees));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NextPreviousAndIsSunUpAgreeWithTheDays(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 25; i++)
        {
            // The walk goes from the solver into a table and out again.
            var point = Globe.Point(random);
            int tolerance = random.GetItems([0, 1, 60, 3600], 1)[0];
            Place place = Make.Place(point.Latitude, point.Longitude, point.Zone, point.Year, $", \"toleranceSeconds\": {tolerance}");
            SolarDay[] days = [.. Enumerable.Range(point.Year - 1, 3).SelectMany(year => place[year])];
            AssertAlternate(days, (point, tolerance));
            foreach (SolarEvent solarEvent in new[] { SolarEvent.Sunrise, SolarEvent.Sunset, SolarEvent.Noon, SolarEvent.CivilDusk })
            {
                DateTimeOffset[] times = [.. days.Select(day => day[solarEvent]).OfType<DateTimeOffset>()];
                foreach ((DateTimeOffset earlier, DateTimeOffset later) in times.Zip(times.Skip(1)))
                {
                    Check.Near(later, place.Next(solarEvent, earlier), 0, point);
                    Check.Near(later, place.Next(solarEvent, later.AddTicks(-1)), 0, point);
                    Check.Near(earlier, place.Previous(solarEvent, later), 0, point);
                    Check.Near(earlier, place.Previous(solarEvent, earlier.AddTicks(1)), 0, point);
                }
            }

            var events = Events(days);
            foreach ((var from, var until) in events.Zip(events.Skip(1)).Where(pair => pair.First.Time < pair.Second.Time))
            {
                DateTimeOffset[] moments = [from.Time, from.Time + (until.Time - from.Time) * random.NextDouble(), until.Time.AddTicks(-1)];
                Assert.True(moments.All(moment => place.IsSunUp(moment) == from.IsRising), $"After {from} at {point}");
            }
        }
    }

    [Fact]
    public void TheSunIsAtTheHorizonAtEachEventAndOnTheRightSideOfItOnPolarDays()
    {
        var random = new Random(5);
        for (int i = 0; i < 100; i++)
        {
            var point = Globe.Point(random);
            var place = new Place(point.Latitude, point.Longitude, TimeSpan.Zero, Horizon.Geometric);
            foreach (SolarDay day in place[point.Year])
            {
                // Half a second of rounding is at most 7.5″.
                Assert.All(Events([day]), crossing => Assert.Equal(0, place.PositionAt(crossing.Time).Altitude, 9.0 / 3600));
                double altitude = place.PositionAt(day.Noon.AddHours(random.NextDouble() * 12 - 6)).Altitude;
                Assert.False(
                    (day.Kind == DayKind.PolarDay && altitude < 0) || (day.Kind == DayKind.PolarNight && altitude > 0),
                    $"{day} at {point}"
                );
            }
        }
    }

    [Fact]
    public void TheLengthsOfDaysAddUpToTheTimeBetweenSunriseAndSunset()
    {
        SolarDay[] summer =
        [
            .. Sunrise.Tromsø[2024].SkipWhile(day => day.Kind != DayKind.RiseOnly).TakeWhile(day => day.Kind != DayKind.Normal),
        ];

        // Polar days count 24 hours each, which over ten weeks is ten minutes short of the solar days.
        Assert.Equal((summer[^1].Sunset - summer[0].Sunrise).Value.TotalMinutes, summer.Sum(day => day.Length.TotalMinutes), 12.0);
        Assert.All([summer[0], summer[^1]], day => Assert.InRange(day.Length.TotalHours, 23, 24));
    }

    [Theory]
    [InlineData(1600, 180, "-12:00")]
    [InlineData(1600, -180, "+14:00")]
    [InlineData(2500, 180, "-12:00")]
    [InlineData(2500, -180, "Pacific/Auckland")]
    public void TheFirstAndLastYearsAreWhole(int year, double longitude, string zone)
    {
        Place place = Make.Place(10, longitude, zone, year);
        SolarDay[] days = [.. place[year]];

        Assert.Equal(DateTime.IsLeapYear(year) ? 366 : 365, days.Length);
        Assert.Null(
            year == 1600
                ? place.Previous(SolarEvent.Noon, new(1600, 1, 1, 0, 0, 0, TimeSpan.FromHours(14)))
                : place.Next(SolarEvent.Sunrise, new(2500, 12, 31, 23, 59, 59, TimeSpan.FromHours(-14)))
        );
    }

    private static List<(DateTimeOffset Time, bool IsRising)> Events(IEnumerable<SolarDay> days) =>
        [
            .. days.SelectMany(day => new[] { (Time: day.Sunrise, IsRising: true), (Time: day.Sunset, IsRising: false) })
                .Where(e => e.Time is not null)
                .Select(e => (e.Time.Value, e.IsRising)),
        ];

    private static void AssertAlternate(SolarDay[] days, object context)
    {
        foreach ((SolarDay day, SolarDay next) in days.Zip(days.Skip(1)))
        {
            if (
                (day.Kind is DayKind.RiseOnly or DayKind.PolarDay) != (next.Kind is DayKind.SetOnly or DayKind.PolarDay)
                || day.Length < TimeSpan.Zero
            )
            {
                Assert.Fail($"{day}, then {next} at {context}");
            }
        }

        var events = Events(days);
        Assert.True(
            events.Zip(events.Skip(1)).All(pair => pair.First.IsRising != pair.Second.IsRising && pair.First.Time <= pair.Second.Time),
            $"At {context}"
        );
    }
}
