using DayLength.Answering;
using DayLength.Basics;

namespace DayLength;

/// <summary>
/// A daily switching time, such as "15 minutes before sunset, but not before 17:00 and not after 22:00".
/// Immutable; the default switches at sunrise.
/// </summary>
/// <remarks>
/// <para>
/// On a day without the event, the rule switches at the limit that the event has moved past. With the Sun staying
/// down, a setting takes the earliest time and a rising the latest; with the Sun staying up, the reverse.
/// Without that limit, the rule does not switch that day.
/// </para>
/// <para>A limit that the clock skips falls at the moment of the change; one that it repeats, at the first showing.</para>
/// </remarks>
public readonly record struct SwitchRule
{
    private readonly int _shift;
    private readonly int? _earliest;
    private readonly int? _latest;

    /// <summary>Switches at an event, or some time from it.</summary>
    /// <param name="solarEvent">The event to follow.</param>
    /// <param name="shift">Negative for before the event. From −12 to 12 hours, rounded to seconds.</param>
    /// <exception cref="ArgumentOutOfRangeException">The shift is out of range.</exception>
    public SwitchRule(SolarEvent solarEvent, TimeSpan shift = default)
        : this(solarEvent, Require.Seconds(shift, -12, 12, nameof(shift)), null, null) { }

    private SwitchRule(SolarEvent solarEvent, int shift, int? earliest, int? latest) =>
        (Event, _shift, _earliest, _latest) = (solarEvent, shift, earliest, latest);

    internal SolarEvent Event { get; }

    internal bool IsPlain => _shift == 0 && _earliest is null && _latest is null;

    /// <summary>This rule, switching no earlier than a time on the local clock.</summary>
    /// <param name="clockTime">From the midnight that starts the date, −12 to 36 hours: 25 hours is 01:00 on the next date.</param>
    /// <exception cref="ArgumentOutOfRangeException">The time is out of range, or the limits are reversed or a day or more apart.</exception>
    public SwitchRule NotBefore(TimeSpan clockTime) => Limited(Require.Seconds(clockTime, -12, 36, nameof(clockTime)), _latest, clockTime);

    /// <summary>This rule, switching no later than a time on the local clock.</summary>
    /// <inheritdoc cref="NotBefore(TimeSpan)"/>
    public SwitchRule NotAfter(TimeSpan clockTime) => Limited(_earliest, Require.Seconds(clockTime, -12, 36, nameof(clockTime)), clockTime);

#if NET
    /// <summary>This rule, switching no earlier than a time on the day's own date.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limits are reversed.</exception>
    public SwitchRule NotBefore(TimeOnly clockTime) => NotBefore(clockTime.ToTimeSpan());

    /// <summary>This rule, switching no later than a time on the day's own date.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The limits are reversed.</exception>
    public SwitchRule NotAfter(TimeOnly clockTime) => NotAfter(clockTime.ToTimeSpan());
#endif

    /// <summary>Describes the rule, for example "Sunset -00:15:00, not before 17:00:00".</summary>
    public override string ToString() =>
        Event.ToString()
        + (_shift == 0 ? "" : (_shift > 0 ? " +" : " ") + Text(_shift))
        + (_earliest is int earliest ? ", not before " + Text(earliest) : "")
        + (_latest is int latest ? ", not after " + Text(latest) : "");

    internal long? InstantOn(Almanac almanac, int day)
    {
        Passage passage = almanac.PassageOf(day, Event);
        bool isSetting = Event.Motion == Motion.Setting;
        long? earliest = Limit(almanac, day, _earliest),
            latest = Limit(almanac, day, _latest);
        if (isSetting ? !passage.Course.Sets() : !passage.Course.Rises())
        {
            return isSetting == (passage.Course == Course.StaysBelow) ? earliest : latest;
        }

        long instant = Gregorian.Midnight(day) + (isSetting ? passage.Until : passage.From) + _shift;
        return instant < earliest ? earliest
            : instant > latest ? latest
            : instant;
    }

    private static long? Limit(Almanac almanac, int day, int? clockTime) =>
        clockTime is int seconds
            ? almanac.Calendar.Zone.FirstInstantShowing(Gregorian.Midnight(almanac.Calendar.DateOf(day)) + seconds)
            : null;

    private static string Text(int seconds) => TimeSpan.FromSeconds(seconds).ToString();

    private SwitchRule Limited(int? earliest, int? latest, TimeSpan clockTime) =>
        latest - earliest is < 0 or >= Gregorian.SecondsPerDay
            ? throw new ArgumentOutOfRangeException(
                nameof(clockTime),
                clockTime,
                "The limits are "
                    + Text(earliest!.Value)
                    + " and "
                    + Text(latest!.Value)
                    + ", but the latest must be from 0 to under 24 hours after the earliest. "
                    + "For a time after midnight, add 24 hours."
            )
            : new(Event, _shift, earliest, latest);
}
