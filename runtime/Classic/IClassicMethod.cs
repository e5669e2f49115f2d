namespace DayLength.Classic;

/// <summary>A published formula for sunrise or the length of the day, with its own errors intact. Thread-safe.</summary>
public interface IClassicMethod
{
    /// <summary>A short name for display.</summary>
    string Name { get; }

    /// <summary>What the formula gives for one day.</summary>
    /// <param name="latitude">Degrees north, from −90 to 90.</param>
    /// <param name="longitude">Degrees east, from −180 to 180.</param>
    /// <param name="year">From 1600 to 2500.</param>
    /// <param name="month">From 1 to 12.</param>
    /// <param name="day">The day of the month, by local mean solar time. No time zone is involved.</param>
    /// <param name="altitudeDegrees">Where the Sun rises, or null for the formula's own choice. Length-only formulas ignore it.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is out of range or not a number.</exception>
    ClassicDay Estimate(double latitude, double longitude, int year, int month, int day, double? altitudeDegrees = null);
}
