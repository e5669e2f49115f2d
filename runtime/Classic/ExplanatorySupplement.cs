namespace DayLength.Classic;

internal sealed class ExplanatorySupplement() : ClassicMethod("Explanatory Supplement")
{
    private const int MostSteps = 30;
    private const double Precision = 0.01 / 3600;

    protected override ClassicDay Estimate(Question question) =>
        question.Answer(Iterate(question, -1), Iterate(question, 0), Iterate(question, 1));

    /// <summary>The rising, the transit or the setting as <paramref name="side"/> is −1, 0 or 1. Beyond 60° it may not settle.</summary>
    private static double? Iterate(Question question, int side)
    {
        double hours = question.MeanNoon;
        for (int step = 0; step < MostSteps; step++)
        {
            double t = question.DaysFromJ2000(hours) / 36525;
            double anomaly = 357.528 + 35999.05 * t;
            double centre = 1.915 * Sin(anomaly) + 0.020 * Sin(2 * anomaly);
            double longitude = 280.46 + 36000.77 * t + centre;
            double equation = -centre + 2.466 * Sin(2 * longitude) - 0.053 * Sin(4 * longitude);
            if ((side == 0 ? 0 : question.HourAngle(Asin(Sin(23.4393 - 0.013 * t) * Sin(longitude)))) is not double hourAngle)
            {
                return null;
            }

            double next = question.MeanNoon + (side * hourAngle - equation) / 15;
            if (Math.Abs(next - hours) < Precision)
            {
                return next;
            }

            hours = next;
        }

        return null;
    }
}
