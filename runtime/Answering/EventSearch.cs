using DayLength.Basics;

namespace DayLength.Answering;

/// <summary>Walks a place's solar days from an instant. It sees the same events that the days give.</summary>
internal static class EventSearch
{
    /// <summary>No rule's shift or limit takes a switch further from its day's mean noon.</summary>
    private const int RuleReach = 38 * 3600;

    /// <summary>The first switch after an instant when <paramref name="direction"/> is 1, or the last before it when −1.</summary>
    public static DateTimeOffset? Find(Almanac almanac, int latitude, SwitchRule rule, DateTimeOffset instant, int direction)
    {
        int reach = rule.IsPlain ? Passage.Reach : RuleReach;
        int day = almanac.Calendar.DayBefore(Gregorian.Instant(instant) - direction * reach) + (direction > 0 ? 1 : 0);

        // For an altitude out of the Sun's reach every day is alike, so a few of them settle the matter.
        int end =
            !CanHappen(rule.Event, latitude) ? day + 5 * direction
            : direction > 0 ? almanac.Calendar.FirstDayFrom(Gregorian.NewYear(Gregorian.LastYear + 1))
            : almanac.Calendar.FirstDayFrom(Gregorian.NewYear(Gregorian.FirstYear)) - 1;
        for (; (end - day) * direction > 0; day += direction)
        {
            if (Beyond(day) is long found)
            {
                // Where a limit stands in for a missing event, two days can switch out of order.
                long nearest = !rule.IsPlain && Beyond(day + direction) is long rival && (found - rival) * direction > 0 ? rival : found;
                return almanac.Calendar.ToClock(nearest);
            }
        }

        return null;

        long? Beyond(int candidate) =>
            rule.InstantOn(almanac, candidate) is long time && (time * TimeSpan.TicksPerSecond - instant.UtcTicks) * direction > 0
                ? time
                : null;
    }

    public static bool IsSunUp(Almanac almanac, long instant)
    {
        int first = almanac.Calendar.DayBefore(instant - Passage.Reach) + 1;
        bool isUp = false;
        for (int day = first; almanac.Calendar.MeanNoon(day) - Passage.Reach <= instant; day++)
        {
            Passage passage = almanac.PassageOf(day, SolarEvent.Sunrise);
            long second = instant - Gregorian.Midnight(day);
            isUp |= (day == first && passage.Course.StartsAbove()) || (passage.Course.Rises() && passage.From <= second);
            isUp &= !(passage.Course.Sets() && passage.Until <= second);
        }

        return isUp;
    }

    private static bool CanHappen(SolarEvent solarEvent, int latitude)
    {
        // From 1600 on, the declination stays within 23.5°.
        const int Tropic = 23_500_000;
        return Math.Abs(solarEvent.Altitude ?? 0) <= 90 * SolarEvent.Degree + Tropic - Math.Abs(latitude);
    }
}
