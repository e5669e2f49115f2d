using System.CommandLine;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class YearCommand(Host host)
    : YearlyCommand(
        host,
        "year",
        "Sums up a year: its extremes, polar spans, equinoxes and solstices.",
        "year Warsaw",
        "year -l 69.65 -g 18.96 -z Europe/Oslo -y 2024"
    )
{
    protected override void Run(ParseResult parsed, Spot spot)
    {
        SolarYear year = ReadYear(parsed, spot);
        YearSummary summary = year.Summarize();
        new Report(
            $"{spot.Title}, {year.Year}",
            ["What", "Date", "Value"],
            [
                Row("Earliest sunrise", summary.EarliestSunrise, day => Show.Time(day.Sunrise, day)),
                Row("Latest sunrise", summary.LatestSunrise, day => Show.Time(day.Sunrise, day)),
                Row("Earliest sunset", summary.EarliestSunset, day => Show.Time(day.Sunset, day)),
                Row("Latest sunset", summary.LatestSunset, day => Show.Time(day.Sunset, day)),
                Row("Longest day", summary.LongestDay, day => Show.Length(day.Length)),
                Row("Shortest day", summary.ShortestDay, day => Show.Length(day.Length)),
                Row("Fastest gain", summary.FastestGain, day => Show.Change(day.LengthChange) + " a day"),
                Row("Fastest loss", summary.FastestLoss, day => Show.Change(day.LengthChange) + " a day"),
                .. summary.PolarDays.Select(span => Row("Polar day", span)),
                .. summary.PolarNights.Select(span => Row("Polar night", span)),
                .. Season
                    .Of(summary)
                    .Select(season =>
                        new[] { season.Name, Show.DayAndMonth(DateOnly.FromDateTime(season.Start.DateTime)), Show.Minute(season.Start) }
                    ),
            ]
        ).Write(Host);
    }

    private static string[] Row(string what, SolarDay? found, Func<SolarDay, string> value) =>
        found is { } day ? [what, Show.DayAndMonth(day.Date), value(day)] : [what, "none", ""];

    private static string[] Row(string what, DaySpan span) =>
        [
            what,
            $"{Show.DayAndMonth(span.First.Date)} to {Show.DayAndMonth(span.Last.Date)}",
            span.Count == 1 ? "1 day" : $"{span.Count} days",
        ];
}
