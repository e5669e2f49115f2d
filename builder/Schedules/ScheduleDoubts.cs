using System.Text.RegularExpressions;
using DayLength.Basics;
using DayLength.Builder.Text;
using DayLength.Scheduling;
using static DayLength.Builder.Schedules.RuleTextForMessages;

namespace DayLength.Builder.Schedules;

/// <summary>
/// The one list of schedules that parse, and keep their meaning, but are probably not what the typist meant. The build, the analyzer
/// and the tool all ask here. An ordinary schedule must raise no doubt, or people would stop reading them.
/// </summary>
internal sealed class ScheduleDoubts
{
    /// <summary>For where no year is given, since a build never reads the clock.</summary>
    public const int AnyYear = 2025;

    private const int Hour = 3600;

    // One part of the schedule, as it was typed.
    private readonly string _text;
    private readonly ScheduleTrialYear[] _years;

    private ScheduleDoubts(string text, ScheduleTrialYear[] years) => (_text, _years) = (text, years);

    /// <summary>A sentence with its cure for each doubt, and at most one for a time window.</summary>
    /// <param name="text">A schedule as it was typed, since some doubts are about the spelling.</param>
    /// <param name="places">Where it is used, or none if that is unknown. A doubt that depends on the place must hold at them all.</param>
    public static List<string> Find(string text, Place[] places, int year = AnyYear)
    {
        ScheduleTrialYear[] years =
            places.Length > 0 ? Array.ConvertAll(places, place => new ScheduleTrialYear(place, year)) : Typical(year);
        List<string> found = [];
        foreach (string part in text.Split(';').Where(part => part.Any(char.IsLetterOrDigit)))
        {
            var doubts = new ScheduleDoubts(part, years);
            var schedule = Schedule.Parse(part);
            string[] own = [.. schedule.TimeWindows().Select(doubts.About).OfType<string>()];
            found.AddRange(
                own.Length > 0 || !doubts.IsNeverOn(schedule)
                    ? own
                    : [$"\"{schedule}\" is never on: its days, times and conditions never meet."]
            );
        }

        return [.. found.Distinct()];
    }

    /// <summary>Northern towns, with their long and short days, whose clocks are as far ahead of the Sun and behind it as is usual.</summary>
    private static ScheduleTrialYear[] Typical(int year) =>
        [new(new(55, 0, TimeSpan.FromHours(2)), year), new(new(55, 0, TimeSpan.FromMinutes(-30)), year)];

    private static string? MisplacedLimit(SwitchRule rule)
    {
        // High in the sky, and behind a skyline, the Sun can rise and set at almost any hour.
        bool isLow = rule.Threshold != Threshold.Skyline && !(rule.Event?.Altitude > 6 * Angle.Degree);
        foreach ((int? limit, bool isEarliest) in new[] { (rule.EarliestSeconds, true), (rule.LatestSeconds, false) })
        {
            bool isFarOff = rule.EventKind switch
            {
                EventKind.Rising => isLow && limit - rule.Seconds >= 16 * Hour,
                EventKind.Setting => isLow && limit - rule.Seconds < 11 * Hour,
                _ => rule.EventKind == EventKind.Clock && limit is not null && rule.RandomSeconds == 0,
            };
            if (isFarOff)
            {
                bool isAfterTheRule = rule.EventKind == EventKind.Clock ? limit >= rule.Seconds : rule.EventKind == EventKind.Rising;
                return $"In \"{Rule(rule)}\" the limit belongs to {Trigger(rule)}, so it "
                    + (isAfterTheRule == isEarliest ? "always applies. " : "never applies. ")
                    + "Write a limit right after the event that it is for, and with the 24-hour clock: \"sunset not before 22:00 to sunrise\". "
                    + $"To switch at {Clock(limit!.Value)} itself, write that time in place of the rule.";
            }
        }

        return null;
    }

    private string? About(TimeWindow timeWindow) =>
        timeWindow switch
        {
            DurationTimeWindow lasting => About(lasting.Opening),
            RuleTimeWindow ruled => About(ruled.Opening)
                ?? About(ruled.Closing)
                ?? NoonBesideAClock(ruled)
                ?? MorningForEvening(ruled)
                ?? Overlap(ruled)
                ?? OneEventYetEmpty(ruled)
                ?? NeverOpen(ruled),
            _ => null,
        };

    private string? About(SwitchRule rule) => MisplacedLimit(rule) ?? HoursForMinutes(rule);

    private string? HoursForMinutes(SwitchRule rule)
    {
        int size = Math.Abs(rule.Seconds);
        string sign = rule.Seconds < 0 ? "-" : "+";
        return
            rule.EventKind != EventKind.Clock
            && size >= 5 * Hour
            && size % 60 == 0
            && IsTyped($@"[-+−–—]\s*{Digits(size)}(?!:|\s*[ap]\.?m)")
            ? $"\"{sign}{Clock(size)}\" shifts {Trigger(rule)} by {Amount(size)}. "
                + $"For minutes write \"{sign}{Amount(size / 60)}\", and for hours \"{sign}{Amount(size)}\"."
            : null;
    }

    private string? NoonBesideAClock(RuleTimeWindow timeWindow) =>
        (timeWindow.Opening, timeWindow.Closing)
            is ({ EventKind: EventKind.Clock }, { EventKind: EventKind.Noon, Seconds: 0 })
                or ({ EventKind: EventKind.Noon, Seconds: 0 }, { EventKind: EventKind.Clock })
        && IsTyped(@"(?<!solar[\s,_-]*|after)noon")
            ? "\"noon\" is when the Sun stands highest, which can be after 13:00. Write \"solar noon\" for that, or \"12:00\" for the clock's."
            : null;

    private string? MorningForEvening(RuleTimeWindow timeWindow)
    {
        // With a leading zero, or after an opening on the 24-hour clock, the typist surely means the morning.
        (SwitchRule opening, int seconds) = (timeWindow.Opening, timeWindow.Closing.Seconds);
        string typed = Clock(seconds).TrimStart('0');
        return timeWindow is { ClosesNextDay: true, Closing.EventKind: EventKind.Clock }
            && seconds is >= 8 * Hour and <= 12 * Hour
            && (opening.EventKind == EventKind.Setting || (opening.EventKind == EventKind.Clock && IsTyped(@"\d\s*p\.?m")))
            && IsTyped($@"(?<![\d:]){typed}(?![\d:]|\s*[ap]\.?m)")
            ? $"\"{Trigger(opening)} to {typed}\" runs on into the next day. "
                + (
                    seconds == 12 * Hour
                        ? "For midnight write \"24:00\", and for midday \"12 pm\"."
                        : $"For the evening write \"{typed} pm\", and for the morning \"{typed} am\"."
                )
            : null;
    }

    private string? Overlap(RuleTimeWindow timeWindow)
    {
        // Near polar night even a small shift overlaps, which is harmless. So it must happen in typical places too.
        (SwitchRule opening, SwitchRule closing) = (timeWindow.Opening, timeWindow.Closing);
        if (timeWindow.Days is not null || !timeWindow.ClosesNextDay || (opening.Shift - closing.Shift).TotalHours > -2)
        {
            return null;
        }

        string cure =
            closing.EventKind == EventKind.Rising && closing.Seconds > 0
                ? $"To stretch the day to {Amount(closing.Seconds)}, write \"night while {Trigger(closing)} for {Amount(closing.Seconds)}\"."
                : "Check the shifts.";
        return _years.Concat(Typical(_years[0].Year)).All(year => year.OverlapsItself(timeWindow))
            ? $"\"{Rule(opening)} to {Rule(closing)}\" closes by the next day's rule, so it overlaps itself and is on around the clock. {cure}"
            : null;
    }

    private string? OneEventYetEmpty(RuleTimeWindow timeWindow)
    {
        (SwitchRule opening, SwitchRule closing) = (timeWindow.Opening, timeWindow.Closing);
        bool isSuspect =
            opening.Event is { } followed
            && followed == closing.Event
            && closing.Seconds > opening.Seconds
            && (opening.HasLimits || closing.HasLimits);
        return isSuspect && _years.All(year => year.DaysClosingFirst(timeWindow) > 0)
            ? $"Both ends of \"{Rule(opening)} to {Rule(closing)}\" follow {Trigger(opening)}, yet a limit leaves it empty on "
                + (_years is [var only] ? only.DaysClosingFirst(timeWindow).Counted("day") + " a year" : "some days")
                + $". Write \"{Rule(opening)} for {Amount(closing.Seconds - opening.Seconds)}\"."
            : null;
    }

    private string? NeverOpen(RuleTimeWindow timeWindow) =>
        Array.TrueForAll(_years, year => !year.IsEverOn(new(timeWindow.On(null))))
            ? $"\"{Rule(timeWindow.Opening)} to {Rule(timeWindow.Closing)}\" is never on. "
                + "A time window is empty on a day when it would close before it opens, or when the Sun does not get that far."
            : null;

    /// <summary>One year cannot vouch for dates with a year, nor for a few days that may be a leap day or miss their weekday.</summary>
    private bool IsNeverOn(Schedule schedule) =>
        schedule.TimeWindows() is not [{ Days: null }] and var all
        && all.All(timeWindow => timeWindow.Days?.Wanted.All(range => range.IsYearly && Math.Abs(range.Last - range.First) >= 7) != false)
        && _years.All(year => !schedule.Parts.Any(year.IsEverOn));

    private static string Digits(int seconds) => "0?" + Clock(seconds).TrimStart('0');

    private bool IsTyped(string pattern) => Regex.IsMatch(_text, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
