namespace DayLength.Tests;

public class ArgumentTests
{
    [Fact]
    public void NonsenseIsRefusedWithItsValueAndTheRange()
    {
        using var german = new CultureScope("de-DE");
        Place warsaw = Sunrise.Warsaw;
        int late = 2501;

        Refused("latitude", "90.5, but must be from -90 to 90", () => new Place(90.5, 0, TimeSpan.Zero));
        Refused("latitude", "NaN, but must be from -90 to 90", () => new Place(double.NaN, 0, TimeZoneInfo.Utc));
        Refused("longitude", "-181, but must be from -180 to 180", () => new Place(0, -181, TimeSpan.Zero));
        Refused("longitude", "Infinity", () => Sunrise.Poland.At(50, double.PositiveInfinity));
        Refused("utcOffset", "15:00:00, but must be from -14 to 14 hours", () => new Place(0, 0, TimeSpan.FromHours(15)));
        Refused("year", "2501, but must be from 1600 to 2500", () => warsaw[late]);
        Refused("year", "1599, but must be from 1600 to 2500", () => warsaw[DateOnly.MinValue.AddYears(1598)]);
        Refused("month", "13, but must be from 1 to 12", () => warsaw[2024][13, 1]);
        Refused("month", "0, but must be from 1 to 12", () => warsaw[2024][0, 1]);
        Refused("day", "30, but must be from 1 to 29", () => warsaw[2024][2, 30]);
        Refused("day", "29, but must be from 1 to 28", () => warsaw[2100][2, 29]);
        Refused("day", "0, but must be from 1 to 31", () => warsaw[2024][1, 0]);
        Refused("degrees", "91, but must be from -90 to 90", () => SolarEvent.Rising(91));
        Refused("degrees", "NaN", () => Horizon.FromDegrees(double.NaN));
        Refused("metres", "-1, but must be from 0 to 100000", () => Horizon.Standard.WithHeightInMetres(-1));
        Refused("shift", "from -24 to 24 hours", () => new SwitchRule(SolarEvent.Noon, TimeSpan.MaxValue));
        Refused("clockTime", "from -12 to 36 hours", () => default(SwitchRule).NotBefore(TimeSpan.FromHours(37)));
        Refused("instant", "1, but must be from 1600 to 2500", () => warsaw.Next(SolarEvent.Sunset, default));
        Refused("instant", "9999", () => warsaw.IsSunUp(DateTimeOffset.MaxValue));
        Refused("instant", "9999", () => warsaw.PositionAt(DateTimeOffset.MaxValue));
        Assert.Throws<ArgumentException>("utcOffset", () => new Place(0, 0, TimeSpan.FromSeconds(30)));
        Assert.Throws<ArgumentNullException>("timeZone", () => new Place(0, 0, null));
    }

    [Fact]
    public void DefaultValuesBehave()
    {
        SolarDay day = default;

        Assert.Equal(Horizon.Standard, Horizon.FromDegrees(-50.0 / 60));
        Assert.Equal(new SwitchRule(SolarEvent.Sunrise), default);
        Assert.Empty(default(SolarYear));
        Assert.Equal(
            (null, null, null, TimeSpan.Zero, TimeSpan.Zero),
            (day.Sunrise, day[SolarEvent.Noon], day[SolarEvent.CivilDusk], day.Length, day.LengthChange)
        );
        Assert.Throws<InvalidOperationException>(() => default(SolarYear)[1, 1]);
    }

    [Fact]
    public void ValuesDescribeThemselvesInAnyCulture()
    {
        using var finnish = new CultureScope("fi-FI");

        Assert.Equal("Setting(-0.25)", SolarEvent.Setting(-0.25).ToString());
        Assert.Equal("-1.5° from 2.5 m", Horizon.FromDegrees(-1.5).WithHeightInMetres(2.5).ToString());
        Assert.Equal(
            "CivilDusk -00:15:00, not before 17:00:00",
            new SwitchRule(SolarEvent.CivilDusk, TimeSpan.FromMinutes(-15)).NotBefore(new TimeOnly(17, 0)).ToString()
        );
        Assert.Equal("2024-01-23: 07:30:35 to 16:06:07", Sunrise.Warsaw[2024][1, 23].ToString());
        Assert.Matches(@"Altitude = 14\.\d+, ", Sunrise.Warsaw.PositionAt(Sunrise.Warsaw[2024][12, 21].Noon).ToString());
        Assert.Matches(
            @"Sunrise = 03/20/2024 04:37:\d\d \+00:00, ",
            Classic.ClassicMethods.Noaa.Estimate(52.2, 20.9, 2024, 3, 20).ToString()
        );
    }

    [Fact]
    public void FindTakesTheNameInAnyCase()
    {
        Assert.Same(Sunrise.NewYork, Sunrise.Find("New York"));
        Assert.Same(Sunrise.Tromsø, Sunrise.Find("TROMSØ"));
        Assert.All(["Atlantis", "", null], name => Assert.Null(Sunrise.Find(name)));
    }

    private static void Refused(string parameter, string message, Func<object> action) =>
        Assert.Contains(message, Assert.Throws<ArgumentOutOfRangeException>(parameter, action).Message);
}
