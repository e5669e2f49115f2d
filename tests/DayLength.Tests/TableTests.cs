using System.Text.Json;

namespace DayLength.Tests;

public class TableTests
{
    private const string Warsaw = """ "lat": 52.2, "lon": 20.9, "tz": "Europe/Warsaw" """;

    /// <summary>The tables came from the scalar solver inside the compiler; this one runs on vectors.</summary>
    [Fact]
    public void TheRootFilesTablesEqualTheSolverOnEveryDay()
    {
        using JsonDocument root = JsonDocument.Parse(Repository.Read("locations.json"));
        JsonElement[] entries = [.. root.RootElement.GetProperty("locations").EnumerateArray()];
        Assert.Equal(entries.Select(entry => entry.GetProperty("name").GetString()), Sunrise.All.Select(place => place.Name));
        foreach ((Place place, JsonElement entry) in Sunrise.All.Zip(entries))
        {
            AssertWithin(
                0,
                place,
                Make.Live(place.Latitude, place.Longitude, entry.GetProperty("timeZone").GetString()),
                Enumerable.Range(2024, 12)
            );
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void RandomTablesKeepTheirTolerance(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 50; i++)
        {
            (double latitude, double longitude, string zone, int year) = Globe.Point(random);
            int tolerance = random.GetItems([0, 1, 2, 5, 30, 600], 1)[0],
                count = random.Next(1, 4);
            Place place = Make.Place(
                latitude,
                longitude,
                zone,
                $"{year}-{year + count - 1}",
                $", \"toleranceSeconds\": {tolerance}, \"twilights\": \"civil\""
            );
            AssertWithin(tolerance, place, Make.Live(latitude, longitude, zone), Enumerable.Range(year, count));
        }
    }

    [Theory]
    [InlineData("2024", 0, 450)]
    [InlineData("2024", 1, 260)]
    [InlineData("2000-2099", 30, 512)]
    public void WarsawIsSmall(string years, int tolerance, int mostBytes) =>
        Assert.InRange(Make.Table("locations", $"{Warsaw}, \"years\": \"{years}\", \"toleranceSeconds\": {tolerance}").Bytes, 1, mostBytes);

    [Theory]
    [InlineData(2000, 2099, 30)]
    [InlineData(1600, 2500, 0)]
    public void LongSpansKeepTheirToleranceOnEveryDay(int first, int last, int tolerance) =>
        AssertWithin(
            tolerance,
            Make.Place(52.2, 20.9, "Europe/Warsaw", $"{first}-{last}", $", \"toleranceSeconds\": {tolerance}"),
            Make.Live(52.2, 20.9, "Europe/Warsaw"),
            Enumerable.Range(first, last - first + 1),
            withTwilight: false
        );

    [Fact]
    public void OnlyTheListedYearsHaveTables()
    {
        Place place = Make.Place(52.2, 20.9, "Europe/Warsaw", "2040, 2020-2021, 2023, 1999");
        int[] listed = [1999, 2020, 2021, 2023, 2040];

        Assert.Equal(listed, Enumerable.Range(1500, 1100).Where(place.HasTable));
        Assert.Equal(listed, Enumerable.Range(1990, 60).Where(year => place[year][12, 31].Source == SolarSource.Table));
        AssertWithin(0, place, Make.Live(52.2, 20.9, "Europe/Warsaw"), listed);
    }

    [Fact]
    public void ReadingAllocatesNothing()
    {
        Place[] places =
        [
            Sunrise.Warsaw,
            Sunrise.Tromsø,
            Sunrise.Poland.At(51.11, 17.03),
            new(69.65, 18.96, TimeSpan.FromHours(1)),
            Make.Place(52.2, 20.9, "UTC", "2000-2099", ", \"toleranceSeconds\": 30"),
        ];
        long expected = Read(places);
        long before = GC.GetAllocatedBytesForCurrentThread();
        long actual = Read(places);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(expected, actual);

        static long Read(Place[] places)
        {
            long sum = 0;
            foreach (Place place in places)
            {
                foreach (SolarDay day in place[2024])
                {
                    sum ^= place[2024][day.Month, day.Day].Sunrise?.Ticks ?? day[SolarEvent.CivilDusk]?.Ticks ?? 0;
                    sum ^= place.IsSunUp(day.Noon) ? place.Next(SolarEvent.Sunset, day.Noon).Value.Ticks : day.Length.Ticks;
                }
            }

            return sum;
        }
    }

    [Fact]
    public void ThreadsShareOnePlaceAndGetTheSameDays()
    {
        var seen = Enumerable
            .Range(0, 16)
            .AsParallel()
            .Select(_ => (Place: Sunrise.Kathmandu, Days: string.Concat(Sunrise.Kathmandu[2030].Concat(Sunrise.Kathmandu[2077]))))
            .ToList();

        Assert.Single(seen.Distinct());
    }

    private static void AssertWithin(int tolerance, Place tables, Place live, IEnumerable<int> years, bool withTwilight = true)
    {
        SolarEvent[] twilight = withTwilight ? [SolarEvent.CivilDawn, SolarEvent.CivilDusk] : [];
        object context = (live.Latitude, live.Longitude, tolerance);
        foreach (int year in years)
        {
            Assert.Equal(live[year].Count, tables[year].Count);
            foreach ((SolarDay expected, SolarDay actual) in live[year].Zip(tables[year]))
            {
                Assert.Equal(SolarSource.Table, actual.Source);
                Check.SameDay(expected, actual, tolerance, context, twilight);

                // The indexer finds its day from the date, and must agree with the enumerator to the second.
                SolarDay indexed = tables[year][actual.Month, actual.Day];
                Assert.Equal(live[year][actual.Month, actual.Day] == expected, indexed == actual);
                Check.SameDay(indexed == actual ? actual : indexed, indexed, 0, context);
            }
        }
    }
}
