namespace DayLength.Zones;

/// <summary>A time zone, reduced to its offsets.</summary>
internal abstract class Zone
{
    /// <summary>No zone has been further from UT than this many seconds.</summary>
    private const int LargestOffset = 16 * 3600;

    /// <summary>The offsets that are at hand without asking <see cref="MinutesAt"/>.</summary>
    public OffsetIndex Index = new();

    /// <inheritdoc cref="Place.TimeZoneId"/>
    public abstract string Id { get; }

    /// <summary>The offset from UT in whole minutes.</summary>
    public abstract int MinutesAt(long instant);

    /// <summary>
    /// The first instant at which the clock shows a time or a later one. For a time that the clock skips, that
    /// is the moment of the change; for one that it shows twice, the first showing.
    /// </summary>
    public long FirstInstantShowing(long clockSeconds)
    {
        long before = clockSeconds - LargestOffset;
        int minutes = MinutesAt(before);
        long after = clockSeconds - (60L * minutes);
        if (MinutesAt(after) == minutes)
        {
            return after;
        }

        while (after - before > 1)
        {
            long middle = (before + after) / 2;
            (before, after) = MinutesAt(middle) == minutes ? (middle, after) : (before, middle);
        }

        return Math.Max(after, clockSeconds - (60L * MinutesAt(after)));
    }
}
