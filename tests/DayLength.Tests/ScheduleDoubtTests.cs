using DayLength.Builder.Schedules;

namespace DayLength.Tests;

public class ScheduleDoubtTests
{
    private static readonly Place Frankfurt = Make.Live(50.1, 8.7, "Europe/Berlin");

    [Theory]
    [InlineData("sunset to sunrise, not before 22:00", "the limit belongs to sunrise, so it always applies")]
    [InlineData("sunset to sunrise not after 23:00", "the limit belongs to sunrise, so it never applies")]
    [InlineData("sunrise to sunset not before 07:00", "the limit belongs to sunset, so it never applies")]
    [InlineData("sunset to 23:00 not before 17:00", "the limit belongs to 23:00, so it never applies")]
    [InlineData("dusk not after 9:30 for 1h", "the limit belongs to civil dusk, so it always applies")]
    [InlineData("sunset to sunrise+14h", "overlaps itself", "\"night while sunrise for 14h\"")]
    [InlineData("sunrise-55m not before 06:00 to sunrise-45m", "follow sunrise", "\"sunrise-55m not before 06:00 for 10m\"")]
    [InlineData("06:00 to noon", "\"solar noon\"", "\"12:00\"")]
    [InlineData("night unless Noon to 18:00", "\"solar noon\"")]
    [InlineData("sunset to 10:30", "next day", "\"10:30 pm\"")]
    [InlineData("6 pm to 9:00", "\"9:00 pm\"")]
    [InlineData("sunset to 12:00", "\"24:00\"")]
    [InlineData("sunset-15:00 to 23:00", "by 15h", "\"-15m\"")]
    [InlineData("06:00 to sunrise + 05:00", "\"+5m\"")]
    [InlineData("23:00 to sunset", "is never on")]
    [InlineData("night; 23:00 to sunset", "\"23:00 to sunset\" is never on")]
    [InlineData("night while daylight", "is never on")]
    [InlineData("Jun sunset to 19:00", "is never on")]
    public void ATrapRaisesOneDoubtWithOrWithoutAPlace(string text, params string[] pieces)
    {
        foreach (Place[] places in new Place[][] { [Frankfurt], [] })
        {
            string doubt = Assert.Single(ScheduleDoubts.Find(text, places, 2025));

            Assert.All(pieces, piece => Assert.Contains(piece, doubt));
        }
    }

    [Fact]
    public void TrapsKeepTheirMeaningAndTheirCuresWork()
    {
        const string Watering = "sunrise-55m not before 06:00 to sunrise-45m";

        Assert.Equal(365 * 24, Year("sunset to sunrise, not before 22:00").Single().Length.TotalHours);
        Assert.Equal(199, Year(Watering).Length);
        Assert.Contains("empty on 166 days", ScheduleDoubts.Find(Watering, [Frankfurt], 2025).Single());
        Assert.Equal(365, Year("sunrise-55m not before 06:00 for 10m").Length);
        SolarPeriod evening = Year("night while sunrise for 14h").Single(period => period.Start is { Month: 12, Day: 21 });
        Check.Near("2025-12-21T16:25:05+01:00", evening.Start, 1);
        Check.Near("2025-12-21T22:21:40+01:00", evening.End, 1);

        static SolarPeriod[] Year(string text) =>
            [.. Schedule.Parse(text).Periods(Frankfurt, Make.Time("2025-01-01T00:00Z"), Make.Time("2026-01-01T00:00Z"))];
    }

    [Theory]
    [InlineData("sunset to 20:00; 06:00 to sunrise")]
    [InlineData("night; daylight; golden hour; blue hour; in sun; 00:00 to 24:00")]
    [InlineData("sunset-15m not before 14:00 not after 22:00 to sunrise+15m not after 10:00")]
    [InlineData("sunset not after 01:00 to 02:00; sunset to 1:00; dusk to 6:30; sunset to 09:00")]
    [InlineData("sunset to 10:30 pm; sunset to 10:30 am; 18:00 to 10:30; 7:00 to 10:30; sunset - 11:00 pm")]
    [InlineData("sunset-0:15 to 23:00; sunset-1:30 to sunrise+1:30; sunset-6h to 23:00; sunset-22:00")]
    [InlineData("06:00 to solar noon; sunrise to noon; noon to sunset")]
    [InlineData("sunset not before 17:00 to sunset+6h; sunset for 24h; Fri sunset to sunrise+14h")]
    [InlineData("sunset ±15m to 23:00 ±20m not after 23:10")]
    [InlineData("night; night while 23:00 to 05:00 at 40%; night while sunrise for 14h")]
    [InlineData("Feb 29 night; 2020-01-01 night; Fri Dec 24 night; Dec 1-Jan 6 dusk to 22:00")]
    [InlineData("golden hour while 12:00 to 24:00")]
    public void AnOrdinaryScheduleRaisesNone(string text)
    {
        foreach (Place[] places in new Place[][] { [Frankfurt], [Sunrise.Tromsø], [Make.Live(1.3, 103.8, "Asia/Singapore")], [] })
        {
            Assert.Empty(ScheduleDoubts.Find(text, places, 2025));
        }
    }

    [Fact]
    public void AnyScheduleCanBeAskedAbout()
    {
        var random = new Random(18);
        int doubted = Enumerable
            .Range(0, 150)
            .Select(_ => Rules.Schedule(random))
            .Count(schedule => ScheduleDoubts.Find(schedule.ToString(), [Sunrise.Tromsø], random.Next(2) * 900 + 1600).Count > 0);

        Assert.InRange(doubted, 30, 149);
    }
}
