using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Answering;

/// <summary>Walks a place's solar days from an instant. It sees the same events that the days give.</summary>
internal static class EventSearch
{
    /// <summary>The first switch after an instant when <paramref name="direction"/> is 1, or the last before it when −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DateTimeOffset? Find(Almanac almanac, in SwitchRule rule, long instant, int direction) =>
        Search(almanac, rule, instant, direction) is var found && found != instant ? almanac.Calendar.ToClock(found) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSunUp(Almanac almanac, long instant)
    {
        // Around noon, no other day can have a say.
        int dayNumber = almanac.Calendar.DayNumberBefore(instant + almanac.Reach);
        return instant - almanac.Calendar.MeanNoon(dayNumber - 1) > almanac.Reach
            ? almanac.PassageOf(dayNumber, Level.Horizon).IsAbove((int)(instant - Gregorian.Midnight(dayNumber)))
            : IsSunUpBetween(almanac, dayNumber - 1, instant);
    }

    /// <summary>Whether a search in a direction has left the supported years.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPastTheYears(Almanac almanac, int dayNumber, int direction) =>
        direction > 0
            ? dayNumber >= Gregorian.EndDate - 1 && almanac.Calendar.DateOf(dayNumber) >= Gregorian.EndDate
            : dayNumber <= Gregorian.FirstDate && almanac.Calendar.DateOf(dayNumber) < Gregorian.FirstDate;

    /// <summary>Gives the instant itself if there is no switch.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Search(Almanac almanac, in SwitchRule rule, long instant, int direction)
    {
        int dayNumber =
            direction > 0
                ? almanac.Calendar.DayNumberBefore(instant - rule.LatestFromNoon(almanac.Reach)) + 1
                : almanac.Calendar.DayNumberBefore(instant - rule.EarliestFromNoon(almanac.Reach));
        for (; !IsPastTheYears(almanac, dayNumber, direction); dayNumber += direction)
        {
            var today = Switching.Of(almanac, rule, dayNumber);
            if (!today.Happens)
            {
                dayNumber = LastQuietDay(almanac, rule.Level, today.Course, dayNumber, direction);
            }
            else if ((today.Instant - instant) * direction > 0)
            {
                return rule.HasOneLimit ? Nearer(almanac, rule, dayNumber + direction, today.Instant, instant) : today.Instant;
            }
        }

        return instant;
    }

    /// <summary>From a day without a switch, a day in a direction up to which there surely is none.</summary>
    private static int LastQuietDay(Almanac almanac, Level level, Course course, int dayNumber, int direction) =>
        IsOutOfReach(level, almanac.FromEquator) ? (direction > 0 ? Gregorian.EndDate : Gregorian.FirstDate - 1)
        : course is Course.StaysAbove or Course.StaysBelow && level != Level.Skyline && almanac.RunOfDay(dayNumber) is null
            ? almanac.Sources.Solver!.LastQuietDay(dayNumber, level, direction)
        : dayNumber;

    /// <summary>Where a lone limit stands in for a missing event, a day can switch before the day before it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Nearer(Almanac almanac, in SwitchRule rule, int rivalDayNumber, long found, long instant) =>
        Switching.Of(almanac, rule, rivalDayNumber) is { Happens: true, Instant: var rival }
        && (found > instant ? instant < rival && rival < found : found < rival && rival < instant)
            ? rival
            : found;

    /// <summary>For an instant that may be in a solar day or in the next.</summary>
    private static bool IsSunUpBetween(Almanac almanac, int dayNumber, long instant)
    {
        int second = (int)(instant - Gregorian.Midnight(dayNumber));
        Passage first = almanac.PassageOf(dayNumber, Level.Horizon),
            next = almanac.PassageOf(dayNumber + 1, Level.Horizon);
        bool isInNext = next.Course.Rises()
            ? second - Gregorian.SecondsPerDay >= next.From
            : next.Course.Sets() && second - Gregorian.SecondsPerDay >= next.Until;
        return isInNext ? next.IsAbove(second - Gregorian.SecondsPerDay) : first.IsAbove(second);
    }

    private static bool IsOutOfReach(Level level, int fromEquator)
    {
        // From 1600 on, the declination stays within 23.5°.
        const int Tropic = 23_500_000;
        return level > Level.Horizon && Math.Abs(level - Level.ZeroDegrees) > (90 * Angle.Degree) + Tropic - fromEquator;
    }
}
