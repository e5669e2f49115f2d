namespace DayLength.Tests;

internal static class Check
{
    /// <summary>Both are null, or they are close; and if they are the same instant, they have the same offset.</summary>
    public static void Near(DateTimeOffset? expected, DateTimeOffset? actual, double seconds, object context = null)
    {
        bool isNear =
            expected is { } e && actual is { } a
                ? Math.Abs((e - a).TotalSeconds) <= seconds && (e != a || e.Offset == a.Offset)
                : expected == actual;
        if (!isNear)
        {
            Assert.Fail($"Expected {expected:O} within {seconds} s, but got {actual:O}. {context}");
        }
    }

    public static void Near(string expected, DateTimeOffset? actual, double seconds)
    {
        Near(Make.Time(expected), actual, seconds);
        Assert.Equal(Make.Time(expected).Offset, actual.Value.Offset);
    }

    public static void SameDay(SolarDay expected, SolarDay actual, int seconds, object context, params SolarEvent[] more)
    {
        Assert.True((expected.Date, expected.Kind) == (actual.Date, actual.Kind), $"Expected {expected}, but got {actual}. {context}");
        Near(expected.Sunrise, actual.Sunrise, seconds, context);
        Near(expected.Noon, actual.Noon, seconds, context);
        Near(expected.Sunset, actual.Sunset, seconds, context);
        Assert.InRange((actual.Length - expected.Length).TotalSeconds, -2 * seconds, 2 * seconds);
        Array.ForEach(more, solarEvent => Near(expected[solarEvent], actual[solarEvent], seconds, context));
    }

    /// <summary>Compares a day with a row of the oracle's, and gives the largest share of an allowance that it used.</summary>
    public static double MeetsRow(Row row, SolarDay day, double toleranceSeconds = 0)
    {
        bool isHorizon = row["horizon"] is "standard" or "upperLimb" or "0";
        DateTimeOffset? rise = isHorizon ? day.Sunrise : day[SolarEvent.Rising(row.Number("horizon"))];
        DateTimeOffset? set = isHorizon ? day.Sunset : day[SolarEvent.Setting(row.Number("horizon"))];
        Assert.True(day.Date == row.Date && (!isHorizon || day.Kind.ToString() == row["kind"]), $"{day} for {row}");
        return new[] { Share("rise", rise), Share("set", set), Used(day.Noon, row.Number("noon"), 1) }.Max();

        double Share(string column, DateTimeOffset? actual)
        {
            Assert.True(row[column].Length > 0 == actual.HasValue, $"{column} {actual:O} for {row}");
            Assert.True(actual is null || actual.Value.Offset == row.Time(column + "_clock").Offset, $"{column} {actual:O} for {row}");
            return actual is { } time ? Used(time, row.Number(column), row.Number(column + "_allowance")) : 0;
        }

        double Used(DateTimeOffset actual, double unix, double allowance)
        {
            double share = Math.Abs(actual.ToUnixTimeSeconds() - unix) / (allowance + toleranceSeconds);
            Assert.True(share <= 1, $"{actual:O} for {row}");
            return share;
        }
    }
}
