namespace DayLength.Solving;

/// <summary>A point on the Earth, in the terms that the solver needs.</summary>
internal readonly struct Observer(double latitudeDegrees, double longitudeDegrees)
{
    public double SinLatitude { get; } = Trig.Sin(latitudeDegrees / 360);

    public double CosLatitude { get; } = Trig.Cos(latitudeDegrees / 360);

    public double LongitudeTurns { get; } = longitudeDegrees / 360;
}
