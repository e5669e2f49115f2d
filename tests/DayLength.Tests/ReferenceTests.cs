using Xunit.Abstractions;

namespace DayLength.Tests;

public class ReferenceTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("ordinary-days.csv", 510, SolarSource.Table)]
    [InlineData("ordinary-days.csv", 510, SolarSource.Solver)]
    [InlineData("hard-days.csv", 124, SolarSource.Table)]
    [InlineData("hard-days.csv", 124, SolarSource.Solver)]
    public void EveryRowIsMet(string file, int rowCount, SolarSource source)
    {
        List<Row> rows = Repository.Reference(file);
        double worst = 0;
        foreach (
            var alike in rows.GroupBy(row =>
                (
                    Latitude: row.Number("latitude"),
                    Longitude: row.Number("longitude"),
                    Zone: row["zone"],
                    Horizon: row["horizon"],
                    row.Date.Year
                )
            )
        )
        {
            (double latitude, double longitude, string zone, string horizon, int year) = alike.Key;
            string keys = $", \"{(horizon is "standard" or "upperLimb" or "0" ? "horizon" : "twilights")}\": \"{horizon}\"";

            // Without fallback only a table can answer; with a table of another year only the solver can.
            Place place =
                source == SolarSource.Table
                    ? Make.Place(latitude, longitude, zone, year, keys + ", \"fallback\": false")
                    : Make.Place(latitude, longitude, zone, 1777, keys);
            foreach (Row row in alike)
            {
                Assert.Equal(source, place[row.Date].Source);
                worst = Math.Max(worst, Check.MeetsRow(row, place[row.Date]));
            }
        }

        Assert.Equal(rowCount, rows.Count);
        output.WriteLine($"{file}, {source}: the worst row uses {worst:P0} of its allowance.");
    }

    [Fact]
    public void ATwilightTakenAsTheHorizonHasItsRowsKind()
    {
        foreach (Row row in Repository.Reference("hard-days.csv").Where(row => row["horizon"] != "standard"))
        {
            Place place = Make.Live(
                row.Number("latitude"),
                row.Number("longitude"),
                row["zone"],
                Horizon.FromDegrees(row.Number("horizon"))
            );
            Assert.Equal(row["kind"], place[row.Date].Kind.ToString());
        }
    }

    [Fact]
    public void TimeZoneInfoGivesTheReferenceOffsets()
    {
        foreach (Row row in Repository.Reference("hard-days.csv").Where(row => row["case"].Contains("clock", StringComparison.Ordinal)))
        {
            Check.MeetsRow(
                row,
                new Place(row.Number("latitude"), row.Number("longitude"), TimeZoneInfo.FindSystemTimeZoneById(row["zone"]))[row.Date]
            );
        }
    }

    [Fact]
    public void PositionsAreWithinTwoArcseconds()
    {
        double worst = 0;
        foreach (Row row in Repository.Reference("positions.csv"))
        {
            SolarPosition sun = new Place(row.Number("latitude"), row.Number("longitude"), TimeSpan.Zero).PositionAt(
                DateTimeOffset.FromUnixTimeSeconds((long)row.Number("unix"))
            );
            double sideways =
                Math.IEEERemainder(sun.Azimuth - row.Number("azimuth"), 360) * Math.Cos(double.DegreesToRadians(sun.Altitude));
            double arcseconds = 3600 * double.Hypot(sun.Altitude - row.Number("altitude"), sideways);
            Assert.True(arcseconds <= 2, $"{arcseconds}″ for {row}");
            Assert.Equal(row.Number("declination"), sun.Declination, 2.0 / 3600);
            Assert.Equal(row.Number("equation_of_time_seconds"), sun.EquationOfTime.TotalSeconds, 2.0 / 15);
            Assert.Equal(row.Number("distance_au"), sun.DistanceInAu, 3e-5);

            // Hour angle and right ascension follow from the row's equation of time, and from mean sidereal time, which is within 20″ of apparent.
            double hourAngle = (row.Number("unix") - 43200 + row.Number("equation_of_time_seconds")) / 240 + row.Number("longitude");
            double sidereal = 280.46061837 + 360.98564736629 * (row.Number("unix") - 946728000) / 86400 + row.Number("longitude");
            Assert.Equal(0, Math.IEEERemainder(sun.HourAngle - hourAngle, 360), 2.0 / 3600);
            Assert.Equal(0, Math.IEEERemainder(sun.RightAscension - (sidereal - hourAngle), 360), 20.0 / 3600);
            worst = Math.Max(worst, arcseconds);
        }

        output.WriteLine($"positions.csv: the worst row is {worst:F2}″ off.");
    }

    [Fact]
    public void RefractionIsTheUsual34ArcminutesAtTheHorizonAndNothingAtNight()
    {
        var quito = new Place(-0.2, -78.5, TimeSpan.FromHours(-5));
        SolarDay day = quito[2024][3, 20];

        Assert.Equal(0, quito.PositionAt(day[SolarEvent.Rising(-34.0 / 60)].Value).RefractedAltitude, 1.0 / 60);
        Assert.All([day.Noon, day.Noon.AddHours(12)], time =>
            Assert.Equal(quito.PositionAt(time).Altitude, quito.PositionAt(time).RefractedAltitude, 1e-3)
        );
        Assert.Equal(90, quito.PositionAt(day.Sunrise.Value).Azimuth, 0.5);
    }

    [FactIfSet("DAYLENGTH_USNO_CSV")]
    public void EveryUsnoEventIsFoundAndNoneIsExtra()
    {
        List<Row> rows = Row.Parse(File.ReadAllText(Environment.GetEnvironmentVariable("DAYLENGTH_USNO_CSV")));
        foreach (
            var site in rows.GroupBy(row => (Latitude: row.Number("latitude"), Longitude: row.Number("longitude"), Event: row["event"]))
        )
        {
            (double latitude, double longitude, string name) = site.Key;
            DateTimeOffset[] expected = [.. site.Select(row => row.Time("utc"))];
            int year = expected[0].Year;
            Place[] places =
            [
                new(latitude, longitude, TimeSpan.Zero, Horizon.UpperLimb),
                Make.Place(latitude, longitude, "UTC", year, ", \"horizon\": \"upperLimb\""),
            ];
            foreach (Place place in places)
            {
                DateTimeOffset[] found =
                [
                    .. Enumerable
                        .Range(year - 1, 3)
                        .SelectMany(y => place[y])
                        .Select(day => name == "rise" ? day.Sunrise : day.Sunset)
                        .OfType<DateTimeOffset>()
                        .Where(time => time.Year == year),
                ];
                Assert.Equal(expected.Length, found.Length);
                double worst = expected.Zip(found, (a, b) => Math.Abs((a - b).TotalSeconds)).Max();
                Assert.True(worst <= (Math.Abs(latitude) <= 60 ? 35 : 180), $"{worst} s at {site.Key}");
                output.WriteLine($"usno-sun.csv, {site.Key}: {worst} s");
            }
        }

        Assert.Equal(2988, rows.Count);
    }

    [Fact]
    public void HeightLowersTheHorizonButNotTheTwilights()
    {
        // 2.12′ · √400 is 42.4′.
        SolarDay high = Make.Place(52.2, 20.9, "UTC", 2024, ", \"heightAboveHorizon\": 400")[2024][5, 1];
        SolarDay low = new Place(52.2, 20.9, TimeSpan.Zero)[2024][5, 1];

        Check.Near(low[SolarEvent.Rising(-92.4 / 60)], high.Sunrise, 0);
        Check.Near(low[SolarEvent.CivilDusk], high[SolarEvent.CivilDusk], 0);
    }

    [Fact]
    public void NamedEventsHaveTheirAltitudes()
    {
        Assert.Equal(
            new double[] { -18, -12, -6, -6, -4, -4, 6 }.Select(SolarEvent.Rising),
            [
                SolarEvent.AstronomicalDawn,
                SolarEvent.NauticalDawn,
                SolarEvent.CivilDawn,
                SolarEvent.MorningBlueHourStart,
                SolarEvent.MorningBlueHourEnd,
                SolarEvent.MorningGoldenHourStart,
                SolarEvent.MorningGoldenHourEnd,
            ]
        );
        Assert.Equal(
            new double[] { 6, -4, -4, -6, -6, -12, -18 }.Select(SolarEvent.Setting),
            [
                SolarEvent.EveningGoldenHourStart,
                SolarEvent.EveningGoldenHourEnd,
                SolarEvent.EveningBlueHourStart,
                SolarEvent.EveningBlueHourEnd,
                SolarEvent.CivilDusk,
                SolarEvent.NauticalDusk,
                SolarEvent.AstronomicalDusk,
            ]
        );
    }
}
