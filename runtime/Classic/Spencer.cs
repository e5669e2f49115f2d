namespace DayLength.Classic;

internal sealed class Spencer() : ClassicMethod("Spencer's Fourier series")
{
    protected override ClassicDay Estimate(Question question)
    {
        double angle = 360.0 * (question.DayOfYear - 1) / question.DaysInYear;
        double minutes =
            229.18 * (0.000075 + 0.001868 * Cos(angle) - 0.032077 * Sin(angle) - 0.014615 * Cos(2 * angle) - 0.040849 * Sin(2 * angle));
        double radians =
            0.006918
            - 0.399912 * Cos(angle)
            + 0.070257 * Sin(angle)
            - 0.006758 * Cos(2 * angle)
            + 0.000907 * Sin(2 * angle)
            - 0.002697 * Cos(3 * angle)
            + 0.00148 * Sin(3 * angle);
        return question.AroundNoon(radians * 180 / Math.PI, minutes);
    }
}
