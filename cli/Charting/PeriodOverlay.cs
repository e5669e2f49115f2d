using DayLength.Cli.Options;
using DayLength.Cli.Places;
using OxyPlot;
using OxyPlot.Annotations;

namespace DayLength.Cli.Charting;

/// <summary>Stretches of time, laid over a chart's panel of the clock.</summary>
/// <param name="Name">For the legend.</param>
/// <param name="Periods">In order, and on the place's clock.</param>
internal sealed record PeriodOverlay(string Name, OxyColor Color, (DateTimeOffset Start, DateTimeOffset End)[] Periods)
{
    /// <summary>The Sun is up, but behind the skyline or off the window.</summary>
    public static PeriodOverlay OfShadow(ChosenPlace chosen, int year)
    {
        DateTimeOffset[] edges =
        [
            .. new[] { Schedule.Daylight, Schedule.InSun }
                .SelectMany(schedule => chosen.Periods(schedule, DateSpan.OfYear(year)))
                .SelectMany(period => new[] { period.Start, period.End })
                .Distinct()
                .Order(),
        ];
        return new(
            "Shadow",
            Palette.Shadow,
            [.. edges.Zip(edges.Skip(1)).Where(span => chosen.Place.IsSunUp(span.First) && !chosen.Place.IsInSun(span.First))]
        );
    }

    /// <summary>One polygon, since seams would show between several. Lines without width lead to each of its parts and back.</summary>
    public PolygonAnnotation Shape(DateOnly[] dates)
    {
        var shape = new PolygonAnnotation
        {
            Fill = Color,
            StrokeThickness = 0,
            MinimumSegmentLength = 0,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        shape.Points.AddRange(Chains(dates).Select(Outline).SelectMany(part => (DataPoint[])[new(0, 0), .. part, part[0]]));
        return shape;
    }

    /// <summary>Joins each day's strip to the one that it touches on the day before, so that a year is a few smooth parts.</summary>
    private List<List<Strip>> Chains(DateOnly[] dates)
    {
        ILookup<int, Strip> byDay = Periods.SelectMany(period => Strips(period.Start, period.End, dates)).ToLookup(strip => strip.Day);
        List<List<Strip>> chains = [];
        foreach (Strip strip in byDay.SelectMany(strips => strips))
        {
            if (byDay[strip.Day - 1].Where(strip.Overlaps).ToArray() is [var before] && byDay[strip.Day].Count(before.Overlaps) == 1)
            {
                chains.FindLast(chain => chain[^1] == before)!.Add(strip);
            }
            else
            {
                chains.Add([strip]);
            }
        }

        return chains;
    }

    private static IEnumerable<Strip> Strips(DateTimeOffset start, DateTimeOffset end, DateOnly[] dates)
    {
        for (DateTime date = start.Date; date < end.DateTime; date = date.AddDays(1))
        {
            if (Array.BinarySearch(dates, DateOnly.FromDateTime(date)) is >= 0 and var day)
            {
                yield return new(
                    day,
                    Math.Max(0, (start.DateTime - date).TotalSeconds),
                    Math.Min(TimeSpan.SecondsPerDay, (end.DateTime - date).TotalSeconds)
                );
            }
        }
    }

    private static DataPoint[] Outline(List<Strip> chain)
    {
        (double X, Strip Strip)[] across =
        [
            (chain[0].Day - 0.5, chain[0]),
            .. chain.Select(strip => ((double)strip.Day, strip)),
            (chain[^1].Day + 0.5, chain[^1]),
        ];
        return
        [
            .. across.Select(at => new DataPoint(at.X, at.Strip.From)),
            .. across.Reverse().Select(at => new DataPoint(at.X, at.Strip.Until)),
        ];
    }

    /// <summary>The part of a period on one date, in seconds on the clock.</summary>
    private sealed record Strip(int Day, double From, double Until)
    {
        public bool Overlaps(Strip other) => From < other.Until && other.From < Until;
    }
}
