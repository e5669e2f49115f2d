using System.CommandLine;
using DayLength.Cli.Listings;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Commands;

/// <summary>A command that lists something over a span of dates at one place.</summary>
internal abstract class DateSpanCommandBase : PlaceCommandBase
{
    private readonly Option<string?> _start,
        _end,
        _year,
        _format;

    protected DateSpanCommandBase(Host host, string name, string description, params string[] examples)
        : base(host, name, description, examples)
    {
        _start = AddOption("--start", "-s", "date", "The first date: 2024-04-03, a month as 2024-06, today or tomorrow. Default: today.");
        _end = AddOption("--end", "-e", "date", "The last date or month. Default: the first.");
        _year = AddOption("--year", "-y", "year", "A whole year, in place of those two.");
        _format = AddOption("--format", "-f", "text|csv|json|ics", "Default: text.");
    }

    private enum Format
    {
        Text,
        Csv,
        Json,
        Ics,
    }

    protected override string[] PlaceWords(ParseResult parsed) => base.PlaceWords(parsed)[..^(TrailingDate(parsed) is null ? 0 : 1)];

    protected void Write(ParseResult parsed, ChosenPlace chosen, IListing listing)
    {
        switch (Choice<Format>(parsed, _format))
        {
            case Format.Csv:
                foreach (string line in listing.ToCsv())
                {
                    Host.Output.WriteLine(line);
                }

                break;
            case Format.Json:
                JsonOutput.Write(Host, chosen, listing.ToJson());
                break;
            case Format.Ics:
                new CalendarFile(chosen, Host).Write(listing);
                break;
            default:
                listing.ToText().Write(Host);
                break;
        }
    }

    protected DateSpan ReadSpan(ParseResult parsed, ChosenPlace chosen)
    {
        string? first = parsed.GetValue(_start) ?? TrailingDate(parsed),
            last = parsed.GetValue(_end);
        if (parsed.GetValue(_year) is { } year)
        {
            return (first ?? last) is null
                ? DateSpan.OfYear(OptionReader.Year(_year.Name, year))
                : throw new UsageException("Give --year, or --start and --end, but not both.");
        }

        DateOnly today = chosen.Today(Host.Clock);
        DateSpan start = first is null ? DateSpan.OfDay(today) : OptionReader.Dates(_start.Name, first, today);
        DateOnly end = (last is null ? start : OptionReader.Dates(_end.Name, last, today)).Last;
        return end >= start.First
            ? new(start.First, end)
            : throw new UsageException(
                $"--end {Formatting.Date(end)} is before the start, {Formatting.Date(start.First)}. Give an earlier --start."
            );
    }

    /// <summary>The start, where it follows the place without its option: "Warsaw tomorrow".</summary>
    private string? TrailingDate(ParseResult parsed) =>
        parsed.GetValue(_start) is null
        && base.PlaceWords(parsed) is [.. var before, var last]
        && (before.Length > 0 || HasCoordinates(parsed))
        && OptionReader.LooksLikeDate(last)
            ? last
            : null;
}
