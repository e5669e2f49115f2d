using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Answering;

/// <summary>A place's periods in the sun: above its skyline or, without one, its horizon. Each lies within one solar day.</summary>
internal static class Sunlight
{
    /// <inheritdoc cref="Shade.PeriodAfter"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval PeriodAfter(Almanac almanac, int dayNumber, long instant) =>
        almanac.Sources.Shade is { } shade ? shade.PeriodAfter(almanac.RunOfDay(dayNumber), dayNumber, instant)
        : AboveHorizon(almanac, dayNumber) is var period && period.End > instant ? period
        : default;

    public static bool IsInSun(Almanac almanac, long instant)
    {
        if (almanac.Sources.Shade is null)
        {
            return EventSearch.IsSunUp(almanac, instant);
        }

        int dayNumber = almanac.Calendar.DayNumberBefore(instant + almanac.Reach);
        return PeriodAfter(almanac, dayNumber, instant).Holds(instant)
            || (
                instant - almanac.Calendar.MeanNoon(dayNumber - 1) <= almanac.Reach
                && PeriodAfter(almanac, dayNumber - 1, instant).Holds(instant)
            );
    }

    public static long Seconds(Almanac almanac, Run? run, int dayNumber) =>
        almanac.Sources.Shade?.SecondsOf(run, dayNumber) ?? AboveHorizon(almanac, dayNumber).Seconds;

    public static List<SolarPeriod> Periods(Almanac almanac, int dayNumber)
    {
        var periods = new List<SolarPeriod>();
        for (Interval next = PeriodAfter(almanac, dayNumber, 0); !next.IsEmpty; next = PeriodAfter(almanac, dayNumber, next.End))
        {
            periods.Add(new(almanac.Calendar.ToClock(next.Start), almanac.Calendar.ToClock(next.End)));
        }

        return periods;
    }

    private static Interval AboveHorizon(Almanac almanac, int dayNumber)
    {
        Passage passage = almanac.PassageOf(dayNumber, Level.Horizon);
        return passage.Course == Course.StaysBelow
            ? default
            : new(
                passage.Course.Rises() ? Gregorian.Midnight(dayNumber) + passage.From : EndInTheSun(almanac, dayNumber - 1),
                passage.Course.Sets() ? Gregorian.Midnight(dayNumber) + passage.Until : EndInTheSun(almanac, dayNumber)
            );
    }

    /// <summary>Where a day ends under the midnight sun. Polar days do not keep their boundaries, so midnight stands in between two.</summary>
    private static long EndInTheSun(Almanac almanac, int dayNumber) =>
        almanac.PassageOf(dayNumber, Level.Horizon) is { Course: Course.RisesOnly } today ? Gregorian.Midnight(dayNumber) + today.Until
        : almanac.PassageOf(dayNumber + 1, Level.Horizon) is { Course: Course.SetsOnly } next
            ? Gregorian.Midnight(dayNumber + 1) + next.From
        : almanac.MidnightAfter(dayNumber);
}
