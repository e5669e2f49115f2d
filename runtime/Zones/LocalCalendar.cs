using DayLength.Basics;

namespace DayLength.Zones;

/// <summary>
/// Ties solar days to the dates of a zone. A solar day's <i>number</i> is the UT date of its mean solar noon;
/// its <i>date</i> is the local one. Numbers never skip or repeat, as dates do when a zone crosses the date line.
/// </summary>
internal readonly struct LocalCalendar(Zone zone, double longitude)
{
    // Seconds from 00:00 UT.
    private readonly int _meanNoon = (int)(43200 - (longitude * 240));

    public Zone Zone { get; } = zone;

    /// <summary>An instant as the zone's clocks show it.</summary>
    public DateTimeOffset ToClock(long instant) => Clock.At(instant, MinutesAt(instant));

    /// <summary>The offset that users see.</summary>
    public int MinutesAt(long instant) => Clock.Holdable(Zone.MinutesAt(instant));

    public long MeanNoon(int day) => Gregorian.Midnight(day) + _meanNoon;

    /// <summary>The last solar day whose mean noon is at or before an instant.</summary>
    public int DayBefore(long instant) => Gregorian.DateOf(instant - _meanNoon);

    public int DateOf(int day) => Gregorian.DateOf(MeanNoon(day) + (60 * Zone.MinutesAt(MeanNoon(day))));

    /// <summary>The first solar day on or after a date.</summary>
    public int FirstDayFrom(int date) =>
        DateOf(date) < date ? date + 1
        : DateOf(date - 1) < date ? date
        : date - 1;

    /// <summary>The zone, if it is compiled and keeps dates a constant <paramref name="lead"/> ahead of day numbers through some years.</summary>
    public ZoneShortcut? SteadyZone(int firstYear, int lastYear, out int lead)
    {
        lead = 0;
        if (Zone is not CompiledZone compiled)
        {
            return null;
        }

        compiled.MinutesRange(firstYear, lastYear, out int least, out int greatest);
        lead = Gregorian.DateOf(MeanNoon(1) + (60 * least)) - 1;
        bool isSteady =
            lead == Gregorian.DateOf(MeanNoon(1) + (60 * greatest)) - 1 && least >= -Clock.MostMinutes && greatest <= Clock.MostMinutes;
        return isSteady ? compiled.Shortcut(_meanNoon - Passage.Reach, _meanNoon + Passage.Reach) : null;
    }
}
