using System.CommandLine;
using DayLength.Basics;
using DayLength.Classic;
using DayLength.Cli.Input;
using DayLength.Cli.Output;
using DayLength.Solving;

namespace DayLength.Cli.Commands;

internal sealed class CompareCommand(Host host)
    : YearlyCommand(
        host,
        "compare",
        "Measures each classic method against the solver through a year.",
        "compare Warsaw -y 2024",
        "compare -l 64.15 -g -21.94 -z UTC"
    )
{
    protected override void Run(ParseResult parsed, Spot spot)
    {
        int year = ReadYear(parsed, spot).Year;
        (DateOnly Date, ExactPassage Exact)[] days = [.. Solve(spot.Place, year)];
        new Report(
            $"{spot.Title}, {year}",
            ["Method", "Of", "Typical", "Worst", "On", "Lost", "Extra"],
            [.. ClassicMethods.All.Select(method => Row(method, spot.Place, days))]
        )
        {
            Notes = ["Typical is the median error. Lost events are real ones that the method lacks; extra ones it makes up."],
        }.Write(Host);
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

    private static string[] Row(IClassicMethod method, Place place, (DateOnly Date, ExactPassage Exact)[] days)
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
        string[] sizes =
            errors.Length == 0
                ? ["", "", ""]
                : [Show.Error(errors[errors.Length / 2].Seconds), Show.Error(errors[^1].Seconds), Show.DayAndMonth(errors[^1].Date)];
        return
        [
            method.Name,
            isLengthOnly ? "length" : "rise, set",
            .. sizes,
            $"{pairs.Count(pair => pair is (_, not null, null))}",
            $"{pairs.Count(pair => pair is (_, null, not null))}",
        ];
    }
}
