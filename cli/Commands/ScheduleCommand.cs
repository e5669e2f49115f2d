using System.CommandLine;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class ScheduleCommand : SpanCommand
{
    private readonly ScheduleArgument _schedule;

    public ScheduleCommand(Host host)
        : base(
            host,
            "schedule",
            "Lists the periods in which a schedule is on, with their total hours.",
            "schedule \"sunset-15m to 23:00; 06:00 to sunrise\" Warsaw",
            "schedule night Warsaw --year 2024 --format csv"
        ) => _schedule = new(this);

    protected override int Run(ParseResult parsed, Spot spot)
    {
        var timetable = new Timetable(spot, parsed.GetRequiredValue(_schedule), ReadSpan(parsed, spot));
        Action<Host> write = ReadFormat(parsed) switch
        {
            Format.Csv => timetable.WriteCsv,
            Format.Json => timetable.WriteJson,
            Format.Ics => timetable.WriteCalendar,
            _ => timetable.WriteText,
        };
        write(Host);
        if (timetable.IsEmpty)
        {
            Warn($"the schedule is never on {Show.Dates(timetable.Dates)}. A window that would close before it opens is empty.");
        }

        return 0;
    }
}
