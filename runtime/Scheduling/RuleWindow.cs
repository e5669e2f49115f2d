using DayLength.Answering;
using DayLength.Basics;

namespace DayLength.Scheduling;

/// <summary>From one rule's switch to another's. docs/schedules.md has the tables that this follows.</summary>
internal sealed class RuleWindow(SwitchRule opening, SwitchRule closing) : Window
{
    public readonly SwitchRule Opening = opening;
    public readonly SwitchRule Closing = closing;

    /// <summary>Whether a day's opening goes with the next day's closing.</summary>
    public readonly bool ClosesNextDay = IsClosingNextDay(opening, closing);

    private const int Midday = Gregorian.SecondsPerDay / 2;

    // What stands in for a missing event is not shifted, so a shift can only widen the bounds.
    public override int EarliestFromNoon(int reach) => Opening.EarliestFromNoon(reach + Math.Max(Opening.Seconds, 0));

    public override int LatestFromNoon(int reach) =>
        Closing.LatestFromNoon(reach - Math.Min(Closing.Seconds, 0)) + (ClosesNextDay ? Gregorian.SecondsPerDay : 0);

    public override Interval FirstOf(Almanac almanac, int dayNumber, long after, long before) =>
        Switch(almanac, Opening, dayNumber, opens: true) is long start
        && start < before
        && Switch(almanac, Closing, dayNumber + (ClosesNextDay ? 1 : 0), opens: false) is long end
        && end > after
            ? new(start, end)
            : default;

    public override string ToString() => Opening.ToString() + " to " + Closing.ToString();

    private static bool IsClosingNextDay(in SwitchRule opening, in SwitchRule closing) =>
        (opening.Motion, closing.Motion) switch
        {
            (Motion.Rising, Motion.Clock) => closing.Seconds < SwitchRule.SmallHours,
            (Motion.Noon, Motion.Clock) => closing.Seconds < Midday,
            (Motion.Clock, Motion.Clock) => closing.Seconds <= opening.Seconds,
            (_, Motion.Clock) => closing.Seconds <= Midday,
            (_, Motion.Setting or Motion.Midnight) or (Motion.Rising, _) or (Motion.Noon, Motion.Noon) => false,
            (Motion.Clock, _) => opening.Seconds >= Midday,
            _ => true,
        };

    /// <summary>When a rule opens or closes a window; null if there is no window.</summary>
    private static long? Switch(Almanac almanac, in SwitchRule rule, int dayNumber, bool opens)
    {
        var switching = Switching.Of(almanac, rule, dayNumber);
        return switching.Happens ? switching.Instant
            : Switching.IsPast(rule.Motion, switching.Course) == opens ? StandIn(almanac, rule, dayNumber, opens)
            : null;
    }

    /// <summary>The start of the half day in which a missing event belongs, if that is past; or its end, if still to come.</summary>
    private static long StandIn(Almanac almanac, in SwitchRule rule, int dayNumber, bool isPast)
    {
        bool isNoon = isPast == (rule.Motion == Motion.Setting);
        long instant = isNoon ? almanac.Noon(dayNumber) : almanac.MidnightAfter(isPast ? dayNumber - 1 : dayNumber);
        return Switching.WithinLimits(almanac, rule, dayNumber, instant);
    }
}
