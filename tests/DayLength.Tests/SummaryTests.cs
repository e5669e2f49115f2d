namespace DayLength.Tests;

public class SummaryTests
{
    [Fact]
    public void WarsawsLongestAndShortestDaysAreDecidedOnUnroundedTimes()
    {
        YearSummary summary = Sunrise.Warsaw[2024].Summarize();

        Assert.Equal((new DateOnly(2024, 6, 20), new DateOnly(2024, 12, 21)), (summary.LongestDay.Date, summary.ShortestDay.Date));
        Assert.Equal(new TimeSpan(16, 46, 23).TotalSeconds, summary.LongestDay.Length.TotalSeconds, 2.0);
        Assert.Equal(new TimeSpan(7, 42, 26).TotalSeconds, summary.ShortestDay.Length.TotalSeconds, 2.0);
        Assert.Empty(summary.PolarDays.Concat(summary.PolarNights));
    }

    [Fact]
    public void TheLatestSunriseAndEarliestSunsetAreNotAtTheSolstice()
    {
        YearSummary summary = new Place(52.2, 20.9, TimeSpan.FromHours(1), Horizon.Geometric)[2015].Summarize();

        Assert.Equal(
            (new DateOnly(2015, 12, 30), new DateOnly(2015, 12, 13)),
            (summary.LatestSunrise.Value.Date, summary.EarliestSunset.Value.Date)
        );
    }

    [Fact]
    public void StavangerGainsFastestInMidMarch()
    {
        YearSummary summary = Sunrise.Stavanger[2024].Summarize();

        Assert.InRange(summary.FastestGain.Date, new(2024, 3, 8), new(2024, 3, 22));
        Assert.Equal(315, Math.Round(summary.FastestGain.LengthChange.TotalSeconds));
        Assert.InRange(summary.FastestLoss.Month, 9, 10);
    }

    [Fact]
    public void SydneysLongestDayIsInDecemberAndItsLatestSunriseGoesByTheClock()
    {
        YearSummary summary = Sunrise.Sydney[2024].Summarize();

        Assert.Equal(12, summary.LongestDay.Month);
        Assert.Equal(new DateOnly(2024, 4, 6), summary.LatestSunrise.Value.Date);
    }

    [Fact]
    public void ASunsetAfterMidnightIsTheLatest() =>
        Assert.Equal(0, Sunrise.Reykjavík[2024].Summarize().LatestSunset.Value.Sunset.Value.Hour);

    [Fact]
    public void TromsøsPolarSpansAreThoseOfTheReference()
    {
        YearSummary summary = Sunrise.Tromsø[2024].Summarize();
        DaySpan polarDay = Assert.Single(summary.PolarDays);

        Assert.Equal((new DateOnly(2024, 5, 18), new DateOnly(2024, 7, 24), 68), (polarDay.First.Date, polarDay.Last.Date, polarDay.Count));
        Assert.Equal([new DateOnly(2024, 1, 1), new DateOnly(2024, 11, 27)], summary.PolarNights.Select(span => span.First.Date));
        Assert.Equal(polarDay.First, summary.LongestDay);
    }

    [Fact]
    public void WhereTheSunNeverRisesThereIsNoEarliestSunrise() =>
        Assert.Null(new Place(80, 0, TimeSpan.Zero, Horizon.FromDegrees(60))[2024].Summarize().EarliestSunrise);

    /// <summary>The instants are those at which the oracle's apparent longitude is a multiple of 90°.</summary>
    [Fact]
    public void TheSeasonsBeginWithinAMinuteOfTheOracle()
    {
        YearSummary summary = Sunrise.Warsaw[2024].Summarize();

        Check.Near("2024-03-20T04:06:24+01:00", summary.MarchEquinox, 60);
        Check.Near("2024-06-20T22:51:00+02:00", summary.JuneSolstice, 60);
        Check.Near("2024-09-22T14:43:40+02:00", summary.SeptemberEquinox, 60);
        Check.Near("2024-12-21T10:20:34+01:00", summary.DecemberSolstice, 60);
    }
}
