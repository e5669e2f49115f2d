using DayLength.Classic;

namespace DayLength.Tests;

public class ClassicTests
{
    [Theory]
    [InlineData(0, "04:38:14", "16:50:16")]
    [InlineData(1, "04:37:38", "16:49:47")]
    [InlineData(2, "04:39:40", "16:48:59")]
    [InlineData(3, "04:37:53", "16:50:39")]
    [InlineData(4, "04:38:14", "16:50:16")]
    public void EachTimedMethodGivesItsCheckValuesFor20March(int method, string rise, string set)
    {
        ClassicDay day = ClassicMethods.All[method].Estimate(52.2, 20.9, 2024, 3, 20);

        Check.Near($"2024-03-20T{rise}Z", day.Sunrise, 1);
        Check.Near($"2024-03-20T{set}Z", day.Sunset, 1);
    }

    /// <summary>The check values are against the oracle, from which the solver's whole seconds differ by under 1 s.</summary>
    [Theory]
    [InlineData(0, 3.6, 1)]
    [InlineData(1, 41, 1)]
    [InlineData(2, 205, 1)]
    [InlineData(3, 39, 1)]
    [InlineData(4, 3.8, 1)]
    [InlineData(5, 28 * 60, 30)]
    [InlineData(6, 35 * 60, 30)]
    public void EachMethodHasItsKnownWorstErrorInWarsaw(int method, double seconds, double precision)
    {
        double worst = Sunrise
            .Warsaw[2024]
            .Max(day =>
                ClassicMethods.All[method].Estimate(52.2, 20.9, 2024, day.Month, day.Day) switch
                {
                    { Sunrise: { } rise, Sunset: { } set } => Math.Max(
                        Math.Abs((rise - day.Sunrise.Value).TotalSeconds),
                        Math.Abs((set - day.Sunset.Value).TotalSeconds)
                    ),
                    var estimate => Math.Abs((estimate.Length.Value - day.Length).TotalSeconds),
                }
            );

        Assert.Equal(seconds, worst, precision);
    }

    [Fact]
    public void BisectionGivesThePublishedGeometricTimes()
    {
        foreach (Row row in Repository.Reference("warsaw-2015-geometric.csv"))
        {
            // The file's seconds are truncated, so the true time is half a second later on average.
            ClassicDay day = ClassicMethods.LowPrecisionBisection.Estimate(52.2, 20.9, row.Date.Year, row.Date.Month, row.Date.Day, 0);
            Check.Near(Make.Time($"{row["date"]}T{row["sunrise"]}.5+01:00"), day.Sunrise, 1, row);
            Check.Near(Make.Time($"{row["date"]}T{row["sunset"]}.5+01:00"), day.Sunset, 1, row);
        }
    }

    [Fact]
    public void TheSourcesOwnExamplesComeOut()
    {
        Check.Near("1990-06-25T09:26Z", ClassicMethods.AlmanacForComputers.Estimate(40.9, -74.3, 1990, 6, 25).Sunrise, 30);
        Check.Near("1990-06-17T16:56:43Z", ClassicMethods.AlmanacForComputers.Estimate(40.9, -(73 + 58.0 / 60), 1990, 6, 17).Noon, 1);
        Check.Near("1998-10-25T06:50:36Z", ClassicMethods.ExplanatorySupplement.Estimate(52.5, -1.9167, 1998, 10, 25).Sunrise, 1);
        Assert.Equal(16.6, ClassicMethods.TiltGeometry.Estimate(52.5, 0, 2024, 6, 21).Length.Value.TotalHours, 0.05);
        Assert.Equal(24 - 16.6, ClassicMethods.TiltGeometry.Estimate(-52.5, 0, 2024, 6, 21).Length.Value.TotalHours, 0.05);
    }

    [Fact]
    public void BothFormsOfTheAlmanacsTransitHaveTheirKnownWorstErrorsIn1990()
    {
        Assert.Equal(45, Worst(ClassicMethods.AlmanacForComputersShortTransit), 1.0);
        Assert.Equal(1.5, Worst(ClassicMethods.AlmanacForComputers), 1.0);

        static double Worst(IClassicMethod method) =>
            Sunrise
                .Warsaw[1990]
                .Max(day => Math.Abs((method.Estimate(52.2, 20.9, 1990, day.Month, day.Day).Noon.Value - day.Noon).TotalSeconds));
    }

    [Fact]
    public void WhereAMethodHasNoAnswerItSaysSo()
    {
        var random = new Random(1);
        foreach (IClassicMethod method in ClassicMethods.All)
        {
            ClassicDay polar = method.Estimate(80, 0, 2024, 6, 21);
            Assert.Equal((null, null), (polar.Sunrise, polar.Sunset));
            for (int i = 0; i < 2000; i++)
            {
                var point = Globe.Point(random);
                Assert.InRange(
                    method.Estimate(point.Latitude, point.Longitude, point.Year, random.Next(1, 13), random.Next(1, 29)).Length?.TotalHours
                        ?? 0,
                    0,
                    24.1
                );
            }

            Assert.Throws<ArgumentOutOfRangeException>("latitude", () => method.Estimate(double.NaN, 0, 2024, 1, 1));
        }
    }
}
