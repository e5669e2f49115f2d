using System.CommandLine;
using DayLength.Builder;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class DaysCommand : PlaceCommand
{
    private readonly Option<string?> _start,
        _end,
        _format;
    private readonly Option<string[]> _twilights = new("--twilight", "-t")
    {
        Description = "Adds civil, nautical, astronomical, goldenHour, blueHour, or an altitude in degrees. May be repeated.",
        HelpName = "name",
    };

    public DaysCommand(Host host)
        : base(
            host,
            "daylength",
            "Lists sunrise, noon, sunset and the length of each day.",
            "Warsaw",
            "-s 2015-12-10 -e 2016-01-10 --lat 52.2 --lon 20.9 --zone +01:00 --horizon geometric",
            "Warsaw -s 2024-01-01 -e 2024-12-31 -t civil --format ics > warsaw.ics",
            "chart Warsaw -o warsaw.html"
        )
    {
        _start = AddOption("--start", "-s", "date", "The first date, as 2024-04-03. Default: today.");
        _end = AddOption("--end", "-e", "date", "The last date. Default: the first.");
        _format = AddOption("--format", "-f", "text|csv|json|ics", "Default: text.");
        Options.Add(_twilights);
    }

    private enum Format
    {
        Text,
        Csv,
        Json,
        Ics,
    }

    protected override void Run(ParseResult parsed, Spot spot)
    {
        DateOnly today = spot.Today(Host.Clock);
        DateOnly start = parsed.GetValue(_start) is { } first ? Reading.Date(_start.Name, first, today) : today;
        DateOnly end = parsed.GetValue(_end) is { } last ? Reading.Date(_end.Name, last, today) : start;
        Format format = Reading.Choice<Format>(_format.Name, parsed.GetValue(_format) ?? nameof(Format.Text));
        int[] altitudes = [.. (parsed.GetValue(_twilights) ?? []).SelectMany(ReadTwilights).Distinct().Order()];
        if (end < start)
        {
            throw new UsageException($"--end {Show.Date(end)} is before the start, {Show.Date(start)}. Give an earlier --start.");
        }

        List<SolarDay> days =
        [
            .. Enumerable
                .Range(start.Year, end.Year - start.Year + 1)
                .SelectMany(year => spot.Place[year])
                .Where(day => day.Date >= start && day.Date <= end),
        ];
        if (days.Count == 0)
        {
            throw new UsageException($"{Show.Date(start)} has no solar day here: {spot.Zone} skipped it when the clocks changed.");
        }

        var listing = new Listing(spot, days, altitudes);
        Action<Listing, Host> write = format switch
        {
            Format.Csv => CsvListing.Write,
            Format.Json => JsonListing.Write,
            Format.Ics => CalendarListing.Write,
            _ => TextListing.Write,
        };
        write(listing, Host);
    }

    // A comma separates names. In a number it is the decimal mark, as it is in the file.
    private IEnumerable<int> ReadTwilights(string text) =>
        (text.Any(char.IsLetter) ? text.Split(',') : [text]).SelectMany(one => Reading.Read(_twilights.Name, one, Forms.Twilight));
}
