using DayLength.Basics;
using DayLength.Builder.Packing;
using DayLength.Zones;
using NodaTime;
using NodaTime.TimeZones;

namespace DayLength.Tests;

public class ZoneTests
{
    [Theory]
    [InlineData(1600, 1900)]
    [InlineData(1900, 2101)]
    [InlineData(2480, 2501)]
    public void OffsetsAgreeWithNodaTimeOnBothSidesOfEveryTransition(int firstYear, int endYear)
    {
        Instant start = Instant.FromUtc(firstYear, 1, 1, 0, 0),
            end = Instant.FromUtc(endYear, 1, 1, 0, 0);
        Assert.True(DateTimeZoneProviders.Tzdb.Ids.Count > 500);
        foreach (string id in DateTimeZoneProviders.Tzdb.Ids)
        {
            DateTimeZone expected = DateTimeZoneProviders.Tzdb[id];
            var actual = new CompiledZone(ZoneWriter.Write(id).Words);
            IEnumerable<Instant> transitions = expected.GetZoneIntervals(start, end).Skip(1).Select(interval => interval.Start);
            foreach (Instant instant in transitions.SelectMany(at => new[] { at - Duration.FromSeconds(1), at }).Append(start).Append(end))
            {
                double seconds = 60 * actual.MinutesAt(Gregorian.Instant(instant.ToDateTimeOffset()));
                if (Math.Abs(seconds - expected.GetUtcOffset(instant).Seconds) > 30)
                {
                    Assert.Fail($"{id} at {instant}: {seconds} s");
                }
            }
        }
    }

    [Fact]
    public void TheIndexOfATablesYearsAnswersAsTheRulesDoAroundEveryTransition()
    {
        foreach (string id in DateTimeZoneProviders.Tzdb.Ids.Where(id => DateTimeZoneProviders.Tzdb[id].Id == id))
        {
            string words = ZoneWriter.Write(id).Words;
            LocalCalendar plain = new(new CompiledZone(words), 0),
                indexed = new(new CompiledZone(words, 2005, 2040), 0);
            foreach (
                ZoneInterval interval in DateTimeZoneProviders
                    .Tzdb[id]
                    .GetZoneIntervals(Instant.FromUtc(2005, 1, 1, 0, 0), Instant.FromUtc(2041, 1, 1, 0, 0))
                    .Skip(1)
            )
            {
                long change = Gregorian.Instant(interval.Start.ToDateTimeOffset());
                Assert.Equal(plain.MinutesAt(change - 1), indexed.MinutesAt(change - 1));
                Assert.Equal(plain.MinutesAt(change), indexed.MinutesAt(change));
                for (int day = Gregorian.DateOf(change) - 1, last = day + 2; day <= last; day++)
                {
                    Assert.Equal(plain.DateOf(day), indexed.DateOf(day));
                    foreach (int clock in new[] { -3600, 0, 1800, 7200, 9000, 10800, 84600, 95400 })
                    {
                        Assert.Equal(plain.FirstInstantShowing(day, clock), indexed.FirstInstantShowing(day, clock));
                    }
                }
            }
        }
    }

    [Theory]
    [InlineData("Europe/Dublin", 53.3, -6.3)]
    [InlineData("Africa/Casablanca", 33.6, -7.6)]
    [InlineData("Asia/Gaza", 31.5, 34.5)]
    [InlineData("Australia/Lord_Howe", -31.55, 159.08)]
    [InlineData("America/Santiago", -33.4, -70.7)]
    [InlineData("Antarctica/Troll", -60, 2.5)]
    [InlineData("America/Nuuk", 64.2, -51.7)]
    [InlineData("Europe/London", 10, 150)]
    public void EachEventHasTheOffsetOfItsOwnInstantInAndOutOfTheTables(string zone, double latitude, double longitude)
    {
        Place place = Make.Place(latitude, longitude, zone, "2018-2026, 2070-2076");
        foreach (SolarDay listed in Enumerable.Range(2010, 80).SelectMany(year => place[year]))
        {
            SolarDay day = place[listed.Date];
            foreach (DateTimeOffset time in new[] { day.Sunrise, day.Noon, day.Sunset }.OfType<DateTimeOffset>())
            {
                Assert.Equal(DateTimeZoneProviders.Tzdb[zone].GetUtcOffset(Instant.FromDateTimeOffset(time)).ToTimeSpan(), time.Offset);
            }
        }
    }

    [Theory]
    [InlineData(2011)]
    [InlineData(1777)]
    public void ASkippedDateIsLeftOutAndAskingForItSaysWhy(int tableYear)
    {
        SolarYear year = Make.Place(-13.8, -171.8, "Pacific/Apia", tableYear)[2011];

        Assert.Equal(364, year.Count);
        Assert.Equal([29, 31], year.TakeLast(2).Select(day => day.Day));
        Assert.Contains(
            "2011-12-30 has no solar day here: the time zone skipped",
            Assert.Throws<ArgumentOutOfRangeException>(() => year[12, 30]).Message
        );
    }

    [Fact]
    public void ARepeatedDateHasTwoDaysAndTheIndexerGivesTheFirst()
    {
        SolarYear year = Make.Place(-13.8, -171.8, "Pacific/Apia", 1892)[1892];
        SolarDay[] twice = [.. year.Where(day => day is { Month: 7, Day: 4 })];

        Assert.Equal((367, 2), (year.Count, twice.Length));
        Assert.Equal(twice[0], year[7, 4]);
    }

    [Fact]
    public void AnOffsetBeyond14HoursKeepsTheInstantAndTheClockTime()
    {
        // Manila kept the American date until 1845, at 15:56 behind Greenwich.
        SolarDay day = Make.Live(14.6, 121, "Asia/Manila")[1800][3, 1];

        Assert.Equal(new TimeSpan(8, 4, 0), day.Noon.Offset);
        Assert.Equal(new Place(14.6, 121, TimeSpan.FromHours(8))[1800][3, 2].Noon, day.Noon);
    }

    [Fact]
    public void ToLocalTimeKeepsTheInstant()
    {
        DateTimeOffset instant = Make.Time("2024-12-31T10:00:00.25Z");

        Assert.True(Sunrise.Kiritimati.ToLocalTime(instant).EqualsExact(Make.Time("2025-01-01T00:00:00.25+14:00")));
    }
}
