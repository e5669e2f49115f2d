namespace DayLength.Classic;

internal sealed class AlmanacForComputers(bool hasLongTransit)
    : ClassicMethod("Almanac for Computers" + (hasLongTransit ? "" : ", short transit"), -50.0 / 60)
{
    protected override ClassicDay Estimate(Question question)
    {
        double t = question.DayOfYear + question.MeanNoon / 24;
        double minutes = hasLongTransit ? LongEquationOfTime(t) : -7.66 * Sin(0.9856 * t - 3.80) - 9.78 * Sin(1.9712 * t + 17.96);
        return question.Answer(Crossing(question, -1), question.MeanNoon - minutes / 60, Crossing(question, 1));
    }

    /// <summary>The rising when <paramref name="side"/> is −1, the setting when 1.</summary>
    private static double? Crossing(Question question, int side)
    {
        double guess = 12 + 6 * side;
        double t = question.DayOfYear + (guess - question.Longitude / 15) / 24;
        double anomaly = 0.9856 * t - 3.289;
        double longitude = anomaly + 1.916 * Sin(anomaly) + 0.020 * Sin(2 * anomaly) + 282.634;
        if (question.HourAngle(Asin(0.39782 * Sin(longitude))) is not double hourAngle)
        {
            return null;
        }

        // The source takes the time modulo 24 hours. Taking it near the guess keeps a sunset after midnight on its own day.
        double localMeanTime = (Atan2(0.91746 * Sin(longitude), Cos(longitude)) + side * hourAngle) / 15 - 0.06571 * t - 6.622;
        return guess + Math.IEEERemainder(localMeanTime - guess, 24) - question.Longitude / 15;
    }

    private static double LongEquationOfTime(double t)
    {
        double anomaly = 0.9856 * t - 3.798;
        double theta = 9.397 + 0.98561 * t + 1.915 * Sin(anomaly) + 0.014 * Cos(anomaly) + 0.020 * Sin(1.9712 * t - 7.596);
        double ascension = theta + Math.IEEERemainder(Atan2(Sin(theta), 0.91747 * Cos(theta)) - theta, 360);
        return 37.589 + 3.94244 * t - 4 * ascension;
    }
}
