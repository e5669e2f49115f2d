using DayLength.Basics;
using DayLength.Lookups;
using DayLength.Scheduling;

namespace DayLength.Builder.Schedules;

/// <summary>A stretch of time in which a schedule is on, and its level (from 0 to 1) goes evenly from one value to another.</summary>
internal sealed record LevelRamp(DateTimeOffset Start, DateTimeOffset End, double FirstLevel, double LastLevel)
{
    /// <summary>The hours at full power that would use as much.</summary>
    public double FullPowerHours => (End - Start).TotalHours * (FirstLevel + LastLevel) / 2;
}

/// <summary>Cuts a schedule's periods wherever a time window opens or closes. Between two such cuts the level can only fade evenly.</summary>
internal static class LevelRamps
{
    public static bool HasLevels(Schedule schedule) => Array.Exists(schedule.Parts, part => part.HasLevel);

    public static IEnumerable<LevelRamp> Of(Schedule schedule, Place place, SolarPeriod period)
    {
        DayLookup lookup = place.DayLookup;
        (long start, long end) = (Gregorian.Instant(period.Start), Gregorian.Instant(period.End));
        SortedSet<long> cuts = [start, end];
        foreach (TimeWindow timeWindow in schedule.TimeWindows())
        {
            int last = lookup.Calendar.DayNumberBefore(end - timeWindow.EarliestFromNoon(lookup.Reach));
            for (int day = lookup.Calendar.DayNumberBefore(start - timeWindow.LatestFromNoon(lookup.Reach)); day <= last; day++)
            {
                for (long after = start; timeWindow.FirstOf(lookup, day, after, end) is { IsEmpty: false } open; after = open.End)
                {
                    cuts.UnionWith([Math.Max(open.Start, start), Math.Min(open.End, end)]);
                }
            }
        }

        var search = new PeriodSearch(schedule.Parts, lookup);
        return cuts.Zip(
            cuts.Skip(1),
            (from, until) => new LevelRamp(lookup.Calendar.ToClock(from), lookup.Calendar.ToClock(until), Level(from), Level(until - 1))
        );

        double Level(long instant) => (double)search.LevelAt(instant) / SchedulePart.FullLevel;
    }
}
