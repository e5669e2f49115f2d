using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Answering;

/// <summary>What a rule does on one solar day.</summary>
internal readonly struct Switching
{
    private const long Never = long.MinValue;

    /// <summary>Meaningful only if it <see cref="Happens"/>.</summary>
    public readonly long Instant;

    /// <summary>How the Sun passes the rule's level.</summary>
    public readonly Course Course;

    private Switching(long instant, Course course) => (Instant, Course) = (instant, course);

    public bool Happens => Instant != Never;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Switching Of(Almanac almanac, in SwitchRule rule, int dayNumber)
    {
        long instant;
        Course course = Course.RisesAndSets;
        if (rule.Motion is Motion.Rising or Motion.Setting)
        {
            Passage passage = almanac.PassageOf(almanac.RunOfDay(dayNumber), dayNumber, rule.Level, rule.Motion);
            course = passage.Course;
            if (!passage.Has(rule.Motion))
            {
                return new(rule.HasLimits ? LimitMovedPast(almanac, rule, dayNumber, course) : Never, course);
            }

            instant = Gregorian.Midnight(dayNumber) + passage.SecondOf(rule.Motion) + rule.Seconds;
        }
        else
        {
            instant = EveryDay(almanac, rule, dayNumber);
        }

        return new(rule.HasLimits ? WithinLimits(almanac, rule, dayNumber, instant) : instant, course);
    }

    /// <summary>Whether a missing event is past, not still to come: a rising while the Sun stays up, or a setting while it stays down.</summary>
    public static bool IsPast(Motion motion, Course course) => motion == Motion.Setting == (course == Course.StaysBelow);

    public static long WithinLimits(Almanac almanac, in SwitchRule rule, int dayNumber, long instant)
    {
        if (rule.EarliestSeconds is int earliest)
        {
            instant = Math.Max(instant, almanac.Calendar.FirstInstantShowing(dayNumber, earliest));
        }

        return rule.LatestSeconds is int latest ? Math.Min(instant, almanac.Calendar.FirstInstantShowing(dayNumber, latest)) : instant;
    }

    private static long EveryDay(Almanac almanac, in SwitchRule rule, int dayNumber) =>
        rule.Motion == Motion.Clock
            ? almanac.Calendar.FirstInstantShowing(dayNumber, rule.Seconds)
            : (rule.Motion == Motion.Noon ? almanac.Noon(dayNumber) : almanac.MidnightAfter(dayNumber)) + rule.Seconds;

    private static long LimitMovedPast(Almanac almanac, in SwitchRule rule, int dayNumber, Course course) =>
        (IsPast(rule.Motion, course) ? rule.EarliestSeconds : rule.LatestSeconds) is int limit
            ? almanac.Calendar.FirstInstantShowing(dayNumber, limit)
            : Never;
}
