namespace DayLength.Classic;

internal sealed class TiltGeometry() : ClassicMethod("Tilt geometry")
{
    protected override ClassicDay Estimate(Question question)
    {
        // The sign of the latitude mirrors the wave south of the equator.
        double swing = 2.0 / 15 * Asin(Tan(question.Latitude) * Tan(23.5));
        return LengthOnly(12 + swing * Sin(360.0 * question.DaysAfterMarch(21) / 366));
    }
}
