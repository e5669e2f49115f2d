namespace DayLength.Tests;

public class SwitchRuleTests
{
    private static readonly SwitchRule Evening = new SwitchRule(SolarEvent.Sunset, TimeSpan.FromMinutes(-15))
        .NotBefore(new TimeOnly(17, 0))
        .NotAfter(new TimeOnly(20, 0));
    private static readonly SwitchRule Morning = new SwitchRule(SolarEvent.Sunrise)
        .NotBefore(new TimeOnly(6, 0))
        .NotAfter(new TimeOnly(9, 0));

    [Fact]
    public void TheShiftedEventIsHeldBetweenTheLimits()
    {
        SolarYear year = Sunrise.Warsaw[2024];

        Check.Near("2024-01-01T17:00+01:00", year[1, 1][Evening], 0);
        Check.Near("2024-06-21T20:00+02:00", year[6, 21][Evening], 0);
        Assert.Equal(year[3, 20].Sunset - TimeSpan.FromMinutes(15), year[3, 20][Evening]);
    }

    [Theory]
    [InlineData(12, 21, "2024-12-21T09:00+01:00", "2024-12-21T17:00+01:00")]
    [InlineData(6, 21, "2024-06-21T06:00+02:00", "2024-06-21T20:00+02:00")]
    [InlineData(5, 17, "2024-05-17T06:00+02:00", "2024-05-17T20:00+02:00")]
    [InlineData(7, 25, "2024-07-25T06:00+02:00", "2024-07-25T20:00+02:00")]
    public void AMissingEventTakesTheLimitThatItMovedPast(int month, int day, string morning, string evening)
    {
        Check.Near(morning, Sunrise.Tromsø[2024][month, day][Morning], 0);
        Check.Near(evening, Sunrise.Tromsø[2024][month, day][Evening], 0);
    }

    [Fact]
    public void WithoutThatLimitTheRuleWaitsForTheEvent()
    {
        SwitchRule rule = new SwitchRule(SolarEvent.Sunset).NotBefore(new TimeOnly(17, 0));

        Assert.Null(Sunrise.Tromsø[2024][6, 21][rule]);
        Assert.Equal(Sunrise.Tromsø[2024][7, 25].Sunset, Sunrise.Tromsø.Next(rule, Make.Time("2024-06-01T00:00Z")));
    }

    [Theory]
    [InlineData(3, 31, 2.5, "2024-03-31T03:00+02:00")]
    [InlineData(3, 31, 3.5, "2024-03-31T03:30+02:00")]
    [InlineData(10, 27, 2.5, "2024-10-27T02:30+02:00")]
    [InlineData(10, 27, 3, "2024-10-27T03:00+01:00")]
    public void ALimitInAClockChangeIsTheFirstMomentThatTheClockReachesIt(int month, int day, double hours, string expected) =>
        Check.Near(expected, Sunrise.Warsaw[2024][month, day][new SwitchRule(SolarEvent.Sunrise).NotAfter(TimeSpan.FromHours(hours))], 0);

    [Fact]
    public void ALimitMayBeAfterMidnight()
    {
        SolarDay day = Sunrise.Reykjavík[2024][6, 21];

        Assert.Equal(day.Sunset, day[new SwitchRule(SolarEvent.Sunset).NotAfter(TimeSpan.FromHours(25))]);
        Check.Near("2024-06-21T23:00+00:00", day[new SwitchRule(SolarEvent.Sunset).NotAfter(TimeSpan.FromHours(23))], 0);
        Assert.Contains("add 24 hours", Assert.Throws<ArgumentOutOfRangeException>(() => Evening.NotAfter(TimeSpan.FromHours(1))).Message);
    }

    [Fact]
    public void WalkingNextAndPreviousMeetsExactlyTheDaysTimes()
    {
        var random = new Random(1);
        for (int i = 0; i < 120; i++)
        {
            var point = Globe.Point(random);
            Place place = Make.Live(point.Latitude, point.Longitude, point.Zone);
            var rule = new SwitchRule(
                random.Next(2) == 0 ? SolarEvent.Sunrise : SolarEvent.CivilDusk,
                TimeSpan.FromMinutes(random.Next(-720, 721))
            );
            int earliest = random.Next(-12, 36);
            rule = random.Next(3) > 0 ? rule.NotBefore(TimeSpan.FromHours(earliest)) : rule;
            rule = random.Next(3) > 0 ? rule.NotAfter(TimeSpan.FromHours(Math.Min(36, earliest + random.Next(24)))) : rule;

            DateTimeOffset[] times =
            [
                .. Enumerable
                    .Range(point.Year - 1, 3)
                    .SelectMany(year => place[year])
                    .Select(day => day[rule])
                    .OfType<DateTimeOffset>()
                    .Distinct()
                    .Order(),
            ];
            foreach (
                (DateTimeOffset earlier, DateTimeOffset later) in times.Zip(times.Skip(1)).Where(pair => pair.First.Year == point.Year)
            )
            {
                Check.Near(later, place.Next(rule, earlier), 0, (point, rule));
                Check.Near(earlier, place.Previous(rule, later), 0, (point, rule));
            }
        }
    }

    [Fact]
    public void AnEventThatNeverHappensIsNull()
    {
        DateTimeOffset now = Make.Time("2024-01-01T00:00Z");

        Assert.Null(Sunrise.Warsaw.Next(SolarEvent.Rising(80), now));
        Assert.Null(Sunrise.Warsaw.Previous(SolarEvent.Setting(-80), now));
        Assert.Null(Sunrise.Warsaw.Next(SolarEvent.Rising(61.29), now));
        Assert.Equal(6, Sunrise.Warsaw.Next(SolarEvent.Rising(61.2), now).Value.Month);
    }
}
