using System.CommandLine;
using System.Text.Json.Nodes;
using DayLength.Basics;
using DayLength.Classic;
using DayLength.Cli.Input;
using DayLength.Cli.Output;
using DayLength.Solving;

namespace DayLength.Cli.Commands;

internal sealed class CompareCommand : YearlyCommand
{
    private readonly TextOrJson _format;

    public CompareCommand(Host host)
        : base(
            host,
            "compare",
            "Measures each classic method against the solver through a year.",
            "compare Warsaw -y 2024",
            "compare -l 64.15 -g -21.94 -z UTC"
        ) => _format = new(this);

    protected override int Run(ParseResult parsed, Spot spot)
    {
        int year = ReadYear(parsed, spot).Year;
        (DateOnly Date, ExactPassage Exact)[] days = [.. Solve(spot.Place, year)];
        Score[] scores = [.. ClassicMethods.All.Select(method => Measure(method, spot.Place, days))];
        if (_format.IsJson(parsed))
        {
            Json.Write(Host, spot, ("year", year), ("methods", Json.List(scores.Select(score => score.ToJson()))));
        }
        else
        {
            string[][] rows = [.. scores.Select(score => score.ToRow())];
            new Report($"{spot.Title}, {year}", ["Method", "Of", "Typical", "Worst", "On", "Lost", "Extra"], rows)
            {
                Notes = ["Typical is the median error. Lost events are real ones that the method lacks; extra ones it makes up."],
            }.Write(Host);
        }

        return 0;
    }

    // The classic methods know no zones, so both sides go by the date of mean solar time, which is a day's number.
    private static IEnumerable<(DateOnly Date, ExactPassage Exact)> Solve(Place place, int year)
    {
        var solver = new Solver(place.Latitude, place.Longitude, place.Horizon);
        for (var date = new DateOnly(year, 1, 1); date.Year == year; date = date.AddDays(1))
        {
            yield return (date, solver.ExactDaylight(date.DayNumber));
        }
    }

    private static Score Measure(IClassicMethod method, Place place, (DateOnly Date, ExactPassage Exact)[] days)
    {
        bool isLengthOnly = method.Estimate(0, 0, days[0].Date.Year, 1, 1).Noon is null;
        List<(DateOnly Date, double? Exact, double? Estimate)> pairs = [];
        foreach ((DateOnly date, ExactPassage exact) in days)
        {
            ClassicDay estimate = method.Estimate(
                place.Latitude,
                place.Longitude,
                date.Year,
                date.Month,
                date.Day,
                place.Horizon == default ? null : place.Horizon.Degrees
            );
            var midnight = new DateTimeOffset(date, TimeOnly.MinValue, TimeSpan.Zero);
            pairs.AddRange(
                isLengthOnly
                    ? [(date, exact.Seconds, estimate.Length?.TotalSeconds)]
                    :
                    [
                        (date, exact.Course.Rises() ? exact.From : null, (estimate.Sunrise - midnight)?.TotalSeconds),
                        (date, exact.Course.Sets() ? exact.Until : null, (estimate.Sunset - midnight)?.TotalSeconds),
                    ]
            );
        }

        (DateOnly Date, double Seconds)[] errors =
        [
            .. pairs
                .Where(pair => pair is (_, not null, not null))
                .Select(pair => (pair.Date, Seconds: Math.Abs((pair.Estimate - pair.Exact)!.Value)))
                .OrderBy(error => error.Seconds),
        ];
        return new(
            method.Name,
            isLengthOnly ? "length" : "rise, set",
            errors is [.., var worst] ? (errors[errors.Length / 2].Seconds, worst.Seconds, worst.Date) : null,
            Lost: pairs.Count(pair => pair is (_, not null, null)),
            Extra: pairs.Count(pair => pair is (_, null, not null))
        );
    }

    /// <param name="Errors">In seconds; null if the method and the solver have no event in common.</param>
    private sealed record Score(string Method, string Of, (double Typical, double Worst, DateOnly On)? Errors, int Lost, int Extra)
    {
        public string[] ToRow() =>
            Errors is var (typical, worst, on)
                ? [Method, Of, Show.Error(typical), Show.Error(worst), Show.DayAndMonth(on), $"{Lost}", $"{Extra}"]
                : [Method, Of, "", "", "", $"{Lost}", $"{Extra}"];

        public JsonObject ToJson() =>
            Json.Object(
                ("method", Method),
                ("of", Of),
                ("typical_seconds", Errors is null ? null : Math.Round(Errors.Value.Typical, 1)),
                ("worst_seconds", Errors is null ? null : Math.Round(Errors.Value.Worst, 1)),
                ("worst_date", Errors is null ? null : Show.Date(Errors.Value.On)),
                ("lost", Lost),
                ("extra", Extra)
            );
    }
}
