namespace DayLength.Classic;

internal sealed class SunriseEquation() : ClassicMethod("Sunrise equation")
{
    protected override ClassicDay Estimate(Question question)
    {
        double declination = 23.45 * Sin(360.0 * question.DaysAfterMarch(20) / 365);
        return LengthOnly(2.0 / 15 * (90 + Asin(Tan(question.Latitude) * Tan(declination))));
    }
}
