using System.CommandLine;
using System.Text.Json.Nodes;
using DayLength.Builder.Text;
using DayLength.Cli.Input;
using DayLength.Cli.Output;
using static System.FormattableString;

namespace DayLength.Cli.Commands;

internal sealed class YearCommand : YearlyCommand
{
    private readonly TextOrJson _format;

    public YearCommand(Host host)
        : base(
            host,
            "year",
            "Sums up a year: its extremes, polar spans, equinoxes and solstices.",
            "year Warsaw",
            "year -l 69.65 -g 18.96 -z Europe/Oslo -y 2024"
        ) => _format = new(this);

    protected override int Run(ParseResult parsed, Spot spot)
    {
        SolarYear year = ReadYear(parsed, spot);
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
            .. spot.Place.Skyline is null ? [] : new[] { Spans("Without sun", SpansWithoutSun(year)), Sunshine(year) },
            .. Season.Of(summary).Select(Start),
        ];
        if (_format.IsJson(parsed))
        {
            Json.Write(Host, spot, [("year", year.Year), .. facts.Select(fact => (Json.Key(fact.Name), fact.Value))]);
        }
        else
        {
            string[][] rows = [.. facts.SelectMany(fact => fact.Rows.Select(row => new[] { fact.Name, row.Date, row.Value }))];
            new Report($"{spot.Title}, {year.Year}", ["What", "Date", "Value"], rows).Write(Host);
        }

        return 0;
    }

    private static Fact OfDay(string name, SolarDay day, string shown, string key, JsonNode? value) =>
        new(name, Json.Object(("date", Show.Date(day.Date)), (key, value)), (Show.DayAndMonth(day.Date), shown));

    private static Fact Time(string name, SolarDay? found, SolarEvent what) =>
        found is { } day ? OfDay(name, day, Show.Time(day[what], day), "time", Show.Iso(day[what])) : new(name, null, ("none", ""));

    private static Fact Length(string name, SolarDay day) =>
        OfDay(name, day, Show.Length(day.Length), "length_seconds", Show.Seconds(day.Length));

    private static Fact Change(string name, SolarDay day) =>
        OfDay(name, day, Show.Change(day.LengthChange) + " a day", "change_seconds", Show.Seconds(day.LengthChange));

    private static Fact Spans(string name, IReadOnlyList<DaySpan> spans) =>
        new(
            name,
            Json.List(
                spans.Select(span =>
                    Json.Object(("first", Show.Date(span.First.Date)), ("last", Show.Date(span.Last.Date)), ("days", span.Count))
                )
            ),
            [
                .. spans.Select(span =>
                    ($"{Show.DayAndMonth(span.First.Date)} to {Show.DayAndMonth(span.Last.Date)}", span.Count.Counted("day"))
                ),
            ]
        );

    private static DaySpan[] SpansWithoutSun(SolarYear year) =>
        [
            .. year.Where(day => day.Sunshine == TimeSpan.Zero)
                .Index()
                .GroupBy(dark => dark.Item.Number - dark.Index, dark => dark.Item)
                .Select(run => new DaySpan(run.First(), run.Last())),
        ];

    private static Fact Sunshine(SolarYear year)
    {
        double hours = year.Sum(day => day.Sunshine.TotalHours),
            daylight = year.Sum(day => day.Length.TotalHours);
        return new(
            "Sunshine",
            Json.Object(("hours", Math.Round(hours, 2)), ("daylight_hours", Math.Round(daylight, 2))),
            ("all year", Invariant($"{hours:N0} h, of {daylight:N0} h of daylight"))
        );
    }

    private static Fact Start(Season season) =>
        new(
            season.Name,
            Show.Iso(season.Start),
            (Show.DayAndMonth(DateOnly.FromDateTime(season.Start.DateTime)), Show.Minute(season.Start))
        );

    /// <summary>One thing about the year, for JSON and as rows of text.</summary>
    private sealed record Fact(string Name, JsonNode? Value, params (string Date, string Value)[] Rows);
}
