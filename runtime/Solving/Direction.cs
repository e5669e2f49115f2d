using System.Runtime.CompilerServices;

namespace DayLength.Solving;

/// <summary>The unit vector from the Earth's centre to the Sun, along an observer's east, north and up.</summary>
internal readonly struct Direction
{
    /// <summary>In turns; zero at noon.</summary>
    public readonly double HourAngle;

    public readonly double East,
        North,
        Up;

    /// <param name="sun">The Sun of a day number.</param>
    /// <param name="observer">The observer.</param>
    /// <param name="time">Days from that day's 12:00 UT.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Direction(in Sun sun, in Observer observer, double time)
    {
        HourAngle = time + observer.LongitudeTurns + sun.EquationOfTime.At(time);
        double sinDeclination = sun.SinDeclination.At(time),
            cosDeclination = sun.CosDeclination.At(time),
            towardsMeridian = cosDeclination * Trig.Cos(HourAngle);
        East = -cosDeclination * Trig.Sin(HourAngle);
        North = observer.CosLatitude * sinDeclination - observer.SinLatitude * towardsMeridian;
        Up = observer.SinLatitude * sinDeclination + observer.CosLatitude * towardsMeridian;
    }
}
