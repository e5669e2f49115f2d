namespace DayLength.Tests;

public class FallbackOffTests
{
    private static readonly Place Warsaw = Make.Place(
        52.2,
        20.9,
        "Europe/Warsaw",
        "2024-2025, 2030",
        ", \"fallback\": false, \"twilights\": \"civil\""
    );

    [Fact]
    public void AYearWithoutATableNamesTheYearsCovered()
    {
        Assert.False(Warsaw.HasTable(2026));
        Assert.Contains("no table for 2026", Assert.Throws<ArgumentOutOfRangeException>(() => Warsaw[2026]).Message);
        Assert.Contains("2024-2025, 2030", Assert.Throws<ArgumentOutOfRangeException>(() => Warsaw[new DateOnly(2077, 1, 1)]).Message);
        Assert.Contains(
            "2024-2025, 2030",
            Assert.Throws<ArgumentOutOfRangeException>(() => Warsaw.Next(SolarEvent.Sunset, Make.Time("2027-06-01T00:00Z"))).Message
        );
    }

    [Fact]
    public void ATwilightWithoutATableSaysWhatToAdd() =>
        Assert.Contains("-12 degrees", Assert.Throws<InvalidOperationException>(() => Warsaw[2024][1, 1][SolarEvent.NauticalDawn]).Message);

    [Theory]
    [InlineData(52.2, 20.9, "+01:00")]
    [InlineData(1.9, -157.4, "+14:00")]
    [InlineData(-10, 180, "-12:00")]
    public void SearchesWorkFromTheFirstMomentAndTheLast(double latitude, double longitude, string zone)
    {
        Place tables = Make.Place(latitude, longitude, zone, 2024, ", \"fallback\": false"),
            live = Make.Live(latitude, longitude, zone);
        SwitchRule rule = new SwitchRule(SolarEvent.Sunset, TimeSpan.FromMinutes(-15)).NotBefore(new TimeOnly(17, 0));
        foreach (DateTimeOffset edge in new[] { Make.Time("2024-01-01T00:00:00" + zone), Make.Time("2024-12-31T23:59:59" + zone) })
        {
            Assert.Equal(live.IsSunUp(edge), tables.IsSunUp(edge));
            Assert.Equal(live.Next(SolarEvent.Sunrise, edge), tables.Next(SolarEvent.Sunrise, edge));
            Assert.Equal(live.Previous(SolarEvent.Sunset, edge), tables.Previous(SolarEvent.Sunset, edge));
            Assert.Equal(live.Next(rule, edge), tables.Next(rule, edge));
            Assert.Equal(live.Previous(rule, edge), tables.Previous(rule, edge));
        }
    }

    [Fact]
    public void TheChangeInLengthComesFromTheTables() =>
        Assert.Equal(Warsaw[2024][3, 20].Length - Warsaw[2024][3, 19].Length, Warsaw[2024][3, 20].LengthChange);
}
