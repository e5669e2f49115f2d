namespace DayLength.Classic;

internal sealed class Noaa() : ClassicMethod("NOAA spreadsheet")
{
    protected override ClassicDay Estimate(Question question)
    {
        double t = question.DaysFromJ2000(question.MeanNoon) / 36525;
        double mean = 280.46646 + t * (36000.76983 + t * 0.0003032);
        double anomaly = 357.52911 + t * (35999.05029 - t * 0.0001537);
        double e = 0.016708634 - t * (0.000042037 + t * 0.0000001267);
        double node = 125.04 - 1934.136 * t;
        double centre =
            (1.914602 - t * (0.004817 + t * 0.000014)) * Sin(anomaly)
            + (0.019993 - 0.000101 * t) * Sin(2 * anomaly)
            + 0.000289 * Sin(3 * anomaly);
        double longitude = mean + centre - 0.00569 - 0.00478 * Sin(node);
        double obliquity = (84381.448 - t * (46.815 + t * (0.00059 - t * 0.001813))) / 3600 + 0.00256 * Cos(node);
        double y = Tan(obliquity / 2) * Tan(obliquity / 2);
        double radians =
            y * Sin(2 * mean)
            - 2 * e * Sin(anomaly)
            + 4 * e * y * Sin(anomaly) * Cos(2 * mean)
            - y * y / 2 * Sin(4 * mean)
            - 1.25 * e * e * Sin(2 * anomaly);
        return question.AroundNoon(Asin(Sin(obliquity) * Sin(longitude)), 4 * 180 / Math.PI * radians);
    }
}
