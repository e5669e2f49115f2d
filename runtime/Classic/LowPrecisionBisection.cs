namespace DayLength.Classic;

internal sealed class LowPrecisionBisection() : ClassicMethod("Low-precision bisection", -50.0 / 60)
{
    private const double Precision = 0.2 / 3600;

    protected override ClassicDay Estimate(Question question)
    {
        double highest = Bisect(question.MeanNoon - 0.5, question.MeanNoon + 0.5, hours =>
            Altitude(question, hours + Precision) < Altitude(question, hours - Precision)
        );
        return question.Answer(Crossing(highest - 12), highest, Crossing(highest + 12));

        double? Crossing(double below) => IsUp(highest) && !IsUp(below) ? Bisect(below, highest, IsUp) : null;

        bool IsUp(double hours) => Altitude(question, hours) > question.Altitude;
    }

    private static double Bisect(double no, double yes, Func<double, bool> test)
    {
        while (Math.Abs(yes - no) > Precision)
        {
            double middle = (no + yes) / 2;
            (no, yes) = test(middle) ? (no, middle) : (middle, yes);
        }

        return (no + yes) / 2;
    }

    private static double Altitude(Question question, double hours)
    {
        double n = question.DaysFromJ2000(hours);
        double anomaly = 357.528 + 0.9856003 * n;
        double longitude = 280.46 + 0.9856474 * n + 1.915 * Sin(anomaly) + 0.02 * Sin(2 * anomaly);
        double obliquity = 23.439 - 4e-7 * n;
        double declination = Asin(Sin(obliquity) * Sin(longitude));
        double hourAngle =
            15 * (18.697374558 + 24.06570982441908 * n) + question.Longitude - Atan2(Cos(obliquity) * Sin(longitude), Cos(longitude));
        return Asin(Sin(question.Latitude) * Sin(declination) + Cos(question.Latitude) * Cos(declination) * Cos(hourAngle % 360));
    }
}
