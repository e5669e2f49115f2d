using System.Runtime.CompilerServices;

namespace DayLength.Zones;

/// <summary>
/// Ties solar days to the dates of a zone. A solar day's <i>number</i> is the UT date of its mean solar noon;
/// its <i>date</i> is the local one. Numbers never skip or repeat, as dates do when a zone crosses the date line.
/// </summary>
internal readonly struct LocalCalendar(Zone zone, double longitude)
{
    // Seconds from 00:00 UT.
    private readonly int _meanNoon = (int)(43200 - longitude * 240);

    public Zone Zone { get; } = zone;

    /// <summary>An instant as a clock with an offset shows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DateTimeOffset ToClock(long instant, int minutes)
    {
        // DateTimeOffset stops at 14 hours. Alaska before 1867 and the Philippines and Micronesia before 1845
        // were further off; a whole day's shift keeps both the instant and the time on the clock.
        if (minutes is > 14 * 60 or < -14 * 60)
        {
            minutes += minutes > 0 ? -24 * 60 : 24 * 60;
        }

        long offset = minutes * TimeSpan.TicksPerMinute;
        return new DateTimeOffset(instant * TimeSpan.TicksPerSecond + offset, new TimeSpan(offset));
    }

    public DateTimeOffset ToClock(long instant) => ToClock(instant, Zone.MinutesAt(instant));

    public long MeanNoon(int day) => Gregorian.Midnight(day) + _meanNoon;

    /// <summary>The last solar day whose mean noon is at or before an instant.</summary>
    public int DayBefore(long instant) => Gregorian.DateOf(instant - _meanNoon);

    public int DateOf(int day) => Gregorian.DateOf(MeanNoon(day) + 60 * Zone.MinutesAt(MeanNoon(day)));

    /// <summary>The first solar day on or after a date.</summary>
    public int FirstDayFrom(int date) => DateOf(date) < date ? date + 1 : DateOf(date - 1) < date ? date : date - 1;

    /// <summary>The zone, if it is compiled and keeps dates a constant <paramref name="lead"/> ahead of day numbers through some years.</summary>
    public CompiledZone? SteadyZone(int firstYear, int lastYear, out int lead)
    {
        lead = 0;
        if (Zone is not CompiledZone compiled)
        {
            return null;
        }

        compiled.MinutesRange(firstYear, lastYear, out int least, out int greatest);
        lead = Gregorian.DateOf(MeanNoon(1) + 60 * least) - 1;
        return lead == Gregorian.DateOf(MeanNoon(1) + 60 * greatest) - 1 ? compiled : null;
    }
}
