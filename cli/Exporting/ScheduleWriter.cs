using DayLength.Builder.Model;
using DayLength.Builder.Schedules;
using DayLength.Builder.Text;
using static DayLength.Cli.Exporting.CText;

namespace DayLength.Cli.Exporting;

/// <summary>Writes the schedules of sunrise.c, in the structs of schedule_layout.h.</summary>
internal static class ScheduleWriter
{
    private const string NoLimit = "DL_NO_LIMIT_";
    private const int EveryWeekday = 127;

    private static readonly CType ScheduleType = new("dl_schedule", 5),
        TimeWindowType = new("dl_time_window_", 60),
        RangeType = new("dl_date_range_", 5);

    public static void Write(FlashDataWriter flash, Export export)
    {
        foreach (ExportedSchedule exported in export.Schedules)
        {
            flash.Define(ScheduleType, exported.Identifier, Quoted(exported.Name), () => Schedule(flash, exported.Schedule));
        }
    }

    private static string Schedule(FlashDataWriter flash, Schedule schedule)
    {
        string[] items =
        [
            .. ScheduleExportConverter
                .Parts(schedule)
                .Reverse()
                .SelectMany(part => part.TimeWindows.Select((_, index) => TimeWindow(flash, part, index))),
        ];
        return Braced("dl_load_exported_", flash.Array(TimeWindowType, "time_windows", items), items.Length);
    }

    private static string TimeWindow(FlashDataWriter flash, ExportedPart part, int index)
    {
        ExportedTimeWindow outline = part.TimeWindows[index];
        bool goesByDate = outline.Weekdays is not null || outline.Opening?.RandomSeconds > 0 || outline.Closing?.RandomSeconds > 0;
        string find =
            outline.Opening is null ? "dl_find_in_sun_"
            : outline.Closing is null ? "dl_find_for_duration_"
            : "dl_find_between_rules_";
        return Braced(
            Rule(outline.Opening, 0),
            Rule(outline.Closing, outline.DurationSeconds),
            outline.First,
            outline.Last,
            Flags(
                ("DL_CLOSES_NEXT_DAY_", outline.ClosesNextDay),
                ("DL_UNLESS_", outline.MustBeClosed),
                ("DL_ENDS_PART_", index == part.TimeWindows.Length - 1)
            ),
            part.FirstLevel,
            part.LastLevel,
            goesByDate ? "dl_find_by_date_" : find,
            goesByDate ? find : 0,
            outline.Weekdays ?? EveryWeekday,
            outline.Ranges is [] ? 0 : flash.Array(RangeType, "ranges", Ranges(outline.Ranges)),
            0,
            0
        );
    }

    private static IEnumerable<string> Ranges(ExportedDateRange[] ranges)
    {
        // The reader wants a range that is not excepted first. It has no day at either end of 16 bits, so dates beyond can go there.
        ExportedDateRange[] all = ranges[0].IsExcepted ? [new(0, ushort.MaxValue, IsYearly: false, IsExcepted: false), .. ranges] : ranges;
        return all.Select((range, index) =>
            Braced(
                Math.Clamp(range.First, 0, ushort.MaxValue),
                Math.Clamp(range.Last, 0, ushort.MaxValue),
                Flags(("DL_YEARLY_", range.IsYearly), ("DL_EXCEPTED_", range.IsExcepted), ("DL_LAST_RANGE_", index == all.Length - 1))
            )
        );
    }

    private static string Flags(params (string Name, bool IsSet)[] flags) =>
        string.Join(" | ", flags.Where(flag => flag.IsSet).Select(flag => flag.Name).DefaultIfEmpty("0"));

    /// <param name="rule">Null where the time window has no such rule.</param>
    /// <param name="seconds">What the struct then holds in its place.</param>
    private static string Rule(ExportedRule? rule, int seconds) =>
        rule is null
            ? Braced(0, seconds, 0, 0, 0)
            : Braced(Event(rule), rule.Seconds, rule.Earliest?.Text() ?? NoLimit, rule.Latest?.Text() ?? NoLimit, rule.RandomSeconds);

    private static string Event(ExportedRule rule) =>
        rule.Altitude is int altitude
            ? $"{(rule.Event == SolarEvent.Rising(altitude / 1e6) ? "DL_RISING" : "DL_SETTING")}({altitude.Text()})"
        : rule.Event == SolarEvent.Sunrise ? "DL_SUNRISE"
        : rule.Event == SolarEvent.Sunset ? "DL_SUNSET"
        : rule.Event == SolarEvent.Noon ? "DL_NOON"
        : rule.Event == SolarEvent.Midnight ? "DL_SOLAR_MIDNIGHT"
        : rule.Event == SolarEvent.FirstSun ? "DL_FIRST_SUN"
        : rule.Event == SolarEvent.LastSun ? "DL_LAST_SUN"
        : "DL_CLOCK_TIME";
}
