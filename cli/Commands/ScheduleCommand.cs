using System.CommandLine;
using DayLength.Cli.Listings;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Schedules;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Commands;

internal sealed class ScheduleCommand : DateSpanCommandBase
{
    private readonly ScheduleArgument _schedule;

    public ScheduleCommand(Host host)
        : base(
            host,
            "schedule",
            "Lists the periods in which a schedule is on, with their total hours.",
            "schedule \"sunset-15m to 23:00; 06:00 to sunrise\" Warsaw",
            "schedule night Warsaw --year 2024 --format csv"
        ) => _schedule = new(this, host);

    protected override int Run(ParseResult parsed, ChosenPlace chosen)
    {
        (ChosenSchedule schedule, DateSpan dates) = (parsed.GetRequiredValue(_schedule), ReadSpan(parsed, chosen));
        List<string> doubts = schedule.CheckAt(chosen, dates.First.Year);
        var listing = new PeriodListing(chosen, schedule.Schedule, dates);
        Write(parsed, chosen, listing);
        doubts.ForEach(Warn);
        if (listing.IsEmpty && doubts.Count == 0)
        {
            Warn($"the schedule is never on {Formatting.Dates(dates)}. A time window is empty if it would close before it opens.");
        }

        return 0;
    }
}
