using System.CommandLine;
using DayLength.Builder;
using DayLength.Cli.Listings;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Commands;

internal sealed class DaysCommand : DateSpanCommandBase
{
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
            "Lisbon tomorrow",
            "\"52.52, 13.40\" --zone Europe/Berlin -s 2024-06",
            "-s 2015-12-10 -e 2016-01-10 --lat 52.2 --lon 20.9 --zone +01:00 --horizon geometric",
            "Warsaw --year 2024 -t civil --format ics > warsaw.ics",
            "chart Warsaw -o warsaw.html"
        ) => Options.Add(_twilights);

    protected override int Run(ParseResult parsed, ChosenPlace chosen)
    {
        (DateOnly start, DateOnly end) = ReadSpan(parsed, chosen);
        int[] altitudes = [.. (parsed.GetValue(_twilights) ?? []).SelectMany(ReadTwilights).Distinct().Order()];
        List<SolarDay> days =
        [
            .. Enumerable
                .Range(start.Year, end.Year - start.Year + 1)
                .SelectMany(year => chosen.Place[year])
                .Where(day => day.Date >= start && day.Date <= end),
        ];
        if (days.Count == 0)
        {
            throw new UsageException($"{Formatting.Date(start)} has no solar day here: {chosen.Zone} skipped it when the clocks changed.");
        }

        Write(parsed, chosen, new DayListing(chosen, days, altitudes));
        return 0;
    }

    // A comma separates names. In a number it is the decimal mark, as it is in the file.
    private IEnumerable<int> ReadTwilights(string text) =>
        (text.Any(char.IsLetter) ? text.Split(',') : [text]).SelectMany(one =>
            OptionReader.Read(_twilights.Name, one, OptionValueReader.Twilight)
        );
}
