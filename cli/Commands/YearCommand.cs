using System.CommandLine;
using System.Text.Json.Nodes;
using DayLength.Builder.Text;
using DayLength.Cli.Listings;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;
using static System.FormattableString;

namespace DayLength.Cli.Commands;

internal sealed class YearCommand : OneYearCommandBase
{
    private readonly TextOrJsonOption _format;

    public YearCommand(Host host)
        : base(
            host,
            "year",
            "Sums up a year: its extremes, polar spans, equinoxes and solstices.",
            "year Warsaw",
            "year -l 69.65 -g 18.96 -z Europe/Oslo -y 2024"
        ) => _format = new(this);

    protected override int Run(ParseResult parsed, ChosenPlace chosen)
    {
        SolarYear year = ReadYear(parsed, chosen);
        YearSummary summary = year.Summarize();
        Fact[] facts =
        [
            Time("Earliest sunrise", summary.EarliestSunrise, SolarEvent.Sunrise),
            Time("Latest sunrise", summary.LatestSunrise, SolarEvent.Sunrise),
            Time("Earliest sunset", summary.EarliestSunset, SolarEvent.Sunset),
            Time("Latest sunset", summary.LatestSunset, SolarEvent.Sunset),
            Length("Longest day", summary.LongestDay),
            Length("Shortest day", summary.ShortestDay),
            Change("Fastest gain", summary.FastestGain),
            Change("Fastest loss", summary.FastestLoss),
            Spans("Polar day", summary.PolarDays),
            Spans("Polar night", summary.PolarNights),
            .. chosen.ListsSunshine() ? new[] { Spans("Without sun", ToolAccess.SpansWithoutSun(year)), Sunshine(year) } : [],
            .. SeasonStart.Of(summary).Select(Start),
        ];
        if (_format.IsJson(parsed))
        {
            JsonOutput.Write(Host, chosen, [("year", year.Year), .. facts.Select(fact => (JsonOutput.Key(fact.Name), fact.Value))]);
        }
        else
        {
            string[][] rows = [.. facts.SelectMany(fact => fact.Rows.Select(row => new[] { fact.Name, row.Date, row.Value }))];
            new TextTable($"{chosen.Title}, {year.Year}", ["What", "Date", "Value"], rows).Write(Host);
        }

        return 0;
    }

    private static Fact OfDay(string name, SolarDay day, string shown, string key, JsonNode? value) =>
        new(name, JsonOutput.Object(("date", Formatting.Date(day.Date)), (key, value)), (Formatting.DayAndMonth(day.Date), shown));

    private static Fact Time(string name, SolarDay? found, SolarEvent what) =>
        found is { } day
            ? OfDay(name, day, Formatting.Time(day[what], day), "time", Formatting.Iso(day[what]))
            : new(name, null, ("none", ""));

    private static Fact Length(string name, SolarDay day) =>
        OfDay(name, day, Formatting.Length(day.Length), "length_seconds", Formatting.Seconds(day.Length));

    private static Fact Change(string name, SolarDay day) =>
        OfDay(name, day, Formatting.Change(day.LengthChange) + " a day", "change_seconds", Formatting.Seconds(day.LengthChange));

    private static Fact Spans(string name, IReadOnlyList<DaySpan> spans) =>
        new(
            name,
            JsonOutput.List(
                spans.Select(span =>
                    JsonOutput.Object(
                        ("first", Formatting.Date(span.First.Date)),
                        ("last", Formatting.Date(span.Last.Date)),
                        ("days", span.Count)
                    )
                )
            ),
            [
                .. spans.Select(span =>
                    ($"{Formatting.DayAndMonth(span.First.Date)} to {Formatting.DayAndMonth(span.Last.Date)}", span.Count.Counted("day"))
                ),
            ]
        );

    private static Fact Sunshine(SolarYear year)
    {
        double hours = year.Sum(day => day.Sunshine.TotalHours),
            daylight = year.Sum(day => day.Length.TotalHours);
        return new(
            "Sunshine",
            JsonOutput.Object(("hours", Math.Round(hours, 2)), ("daylight_hours", Math.Round(daylight, 2))),
            ("all year", Invariant($"{hours:N0} h, of {daylight:N0} h of daylight"))
        );
    }

    private static Fact Start(SeasonStart season) =>
        new(
            season.Name,
            Formatting.Iso(season.Start),
            (Formatting.DayAndMonth(DateOnly.FromDateTime(season.Start.DateTime)), Formatting.Minute(season.Start))
        );

    /// <summary>One thing about the year, for JSON and as rows of text.</summary>
    private sealed record Fact(string Name, JsonNode? Value, params (string Date, string Value)[] Rows);
}
