namespace DayLength.Tests;

public class RegionTests
{
    private const string Poland = """ "south": 49, "north": 55, "west": 14, "east": 24.2, "tz": "Europe/Warsaw" """;

    [Theory]
    [InlineData("Poland", 49, 55, 14, 24.2, "Europe/Warsaw", 2024, 2026, 5, 1.0)]
    [InlineData("Poland to the second", 49, 55, 14, 24.2, "Europe/Warsaw", 2024, 2024, 1, 1.0)]
    [InlineData("Poland for a century", 49, 55, 14, 24.2, "Europe/Warsaw", 2000, 2099, 30, 1.0)]
    [InlineData("Fiji", -21, -12, 176, -178, "Pacific/Fiji", 2021, 2023, 5, 1.0)]
    [InlineData("Ecuador", -5, 1.7, -92, -75, "America/Guayaquil", 2024, 2026, 5, 1.0)]
    [InlineData("Norway", 57.9, 71.2, 4.5, 31.2, "Europe/Oslo", 2024, 2025, 5, 0.8)]
    [InlineData("Antarctica", -90, -78, -180, 180, "UTC", 2024, 2024, 10, 0.7)]
    [InlineData("beside the Antarctic Circle, where a folded year ends", -74.87, -56.39, -17.49, 147.84, "UTC", 2034, 2035, 30, 0.8)]
    [InlineData("one parallel", 52, 52, -180, 180, "UTC", 2024, 2024, 2, 1.0)]
    public void RandomPointsAndDatesKeepTheTolerance(
        string name,
        double south,
        double north,
        double west,
        double east,
        string zone,
        int first,
        int last,
        int tolerance,
        double leastFromTables
    )
    {
        const int Points = 1000,
            Dates = 12;
        bool hasTwilights = last - first < 10;
        string keys = $", \"toleranceSeconds\": {tolerance}" + (hasTwilights ? ", \"twilights\": [\"civil\", \"astronomical\", 6]" : "");
        Region region = Make.Region(south, north, west, east, zone, $"{first}-{last}", keys);
        Region elsewhere = Make.Region(30, 30, 0, 0, zone, 1777);
        var random = new Random(first + tolerance);
        int fromTables = 0;
        for (int i = 0; i < Points; i++)
        {
            double latitude = random.Next(6) switch
            {
                0 => south,
                1 => north,
                _ => south + (north - south) * random.NextDouble(),
            };
            double longitude = random.Next(6) switch
            {
                0 => west,
                1 => east,
                _ => Math.IEEERemainder(west + (east - west + (east < west ? 360 : 0)) * random.NextDouble(), 360),
            };
            Place place = region.At(latitude, longitude),
                live = elsewhere.At(latitude, longitude);
            for (int j = 0; j < Dates; j++)
            {
                DateOnly date =
                    j == 0 ? new(first, 1, 1)
                    : j == 1 ? new(last, 12, 31)
                    : new DateOnly(random.Next(first, last + 1), 1, 1).AddDays(random.Next(365));
                Check.SameDay(
                    live[date],
                    place[date],
                    tolerance,
                    (name, latitude, longitude),
                    SolarEvent.CivilDawn,
                    SolarEvent.CivilDusk,
                    SolarEvent.AstronomicalDawn,
                    SolarEvent.AstronomicalDusk,
                    SolarEvent.Rising(6),
                    SolarEvent.Setting(6)
                );
                fromTables += place[date].Source == SolarSource.Table ? 1 : 0;
            }
        }

        Assert.InRange((double)fromTables / (Points * Dates), leastFromTables, 1);
    }

    [Theory]
    [InlineData("2024", 5, 1500)]
    [InlineData("2000-2099", 30, 2048)]
    public void PolandIsSmall(string years, int tolerance, int mostBytes) =>
        Assert.InRange(Make.Table("regions", $"{Poland}, \"years\": \"{years}\", \"toleranceSeconds\": {tolerance}").Bytes, 1, mostBytes);

    [Fact]
    public void APointOutsideTheBoxGoesToTheSolverInTheRegionsZone()
    {
        Place berlin = Sunrise.Poland.At(52.5, 13.4);

        Assert.False(Sunrise.Poland.Contains(52.5, 13.4));
        Assert.Equal(SolarSource.Solver, berlin[2024][6, 21].Source);
        Check.SameDay(Make.Live(52.5, 13.4, "Europe/Warsaw")[2024][6, 21], berlin[2024][6, 21], 0, "Berlin");
    }

    [Fact]
    public void WithoutFallbackAPointOutsideTheBoxIsRefused()
    {
        Region fiji = Make.Region(-21, -12, 176, -178, "Pacific/Fiji", 2024, ", \"fallback\": false, \"twilights\": \"civil\"");

        Assert.Equal(
            [true, true, true, false, false],
            new[] { 180, -180, -178, -177.9, 175.9 }.Select(longitude => fiji.Contains(-15, longitude))
        );
        Assert.Contains(
            "-15, 170 is outside Test (latitude -21 to -12, longitude 176 to -178)",
            Assert.Throws<ArgumentOutOfRangeException>(() => fiji.At(-15, 170)).Message
        );
        Assert.All(fiji.At(-16, -179)[2024], day => Assert.NotNull(day[SolarEvent.CivilDusk]));
        Assert.True(fiji.At(-16, -179).IsSunUp(Make.Time("2024-01-01T12:00+12:00")));
    }
}
