using DayLength.Basics;
using DayLength.Builder.Fitting;
using DayLength.Builder.Model;
using DayLength.Builder.Packing;
using DayLength.Builder.Text;
using DayLength.Solving;
using DayLength.Tables;

namespace DayLength.Builder.Building;

/// <summary>Solves, fits, writes and reads back one table. The mirror of <see cref="Table"/> and <see cref="YearRunCurves"/>.</summary>
internal sealed class TableBuilder(TableSettings settings, SunPositionCache suns, CancellationToken cancellationToken)
{
    private readonly WordWriter _writer = new();
    private readonly List<Gap> _gaps = [];
    private readonly List<ReadBackCheck> _checks = [];

    public static BuiltTable Build(TableSettings settings, SunPositionCache suns, CancellationToken cancellationToken)
    {
        try
        {
            var builder = new TableBuilder(settings, suns, cancellationToken);
            string words = builder.Write();
            var table = new Table(words);
            var built = new BuiltTable(
                settings,
                words,
                builder._checks.Max(check => check.ReadBack(table, settings)),
                new(builder._gaps),
                null
            );
            return settings.IsShaded ? WithSkyline(built, table, cancellationToken) : built;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new(settings, "", 0, default, failure.Message) { IsRefused = failure is OverLimitException };
        }
    }

    private static BuiltTable WithSkyline(BuiltTable built, Table table, CancellationToken cancellationToken)
    {
        var builder = new SkylineBuilder(built.Settings, table, cancellationToken);
        string words = builder.Write();
        return built with
        {
            SkylineWords = words,
            WorstErrorSeconds = Math.Max(built.WorstErrorSeconds, builder.ReadBack(new(words, table))),
        };
    }

    private string Write()
    {
        _writer.Word(WordReader.FormatVersion);
        _writer.Word(settings.Years.Runs.Count);
        _writer.Word(settings.Twilights.Count);
        foreach (int altitude in settings.Twilights)
        {
            _writer.Long(altitude + Table.AltitudeBias);
        }

        Layer[] layers =
        [
            new(null, null, run => run.Noon),
            new(new ThresholdSine(settings.Horizon.ToHorizon()), null, run => run.Horizon),
            .. settings.Twilights.Select(altitude => new Layer(
                new ThresholdSine(altitude),
                altitude,
                run => run.CurveOf(Threshold.ZeroDegrees + altitude)!
            )),
        ];
        foreach (YearRun years in settings.Years.Runs)
        {
            _writer.Word(years.First);
            _writer.Word(years.Last);
            foreach (Layer layer in layers)
            {
                _writer.Append(settings.IsRegion ? FitRegion(years, layer) : FitLocation(years, layer));
            }
        }

        return _writer.ToString();
    }

    private string FitLocation(YearRun years, Layer layer)
    {
        SolvedTimes times = Solve(years, layer, settings.Box.South, settings.Box.West, extraDays: 0);
        _checks.Add(new(years.First, layer.CurveOf, settings.Box.South, settings.Box.West, () => times));
        return LocationFitter.Fit(times, settings.ToleranceSeconds, cancellationToken);
    }

    private string FitRegion(YearRun years, Layer layer)
    {
        BoundingBox box = settings.Box;
        Band[] bands =
        [
            .. new RegionFitter(
                settings,
                (latitude, longitude) => Solve(years, layer, latitude, longitude, extraDays: 1),
                cancellationToken
            ).Bands(),
        ];
        foreach (Band band in bands)
        {
            // Opposite corners show that the reader finds the right band and the right day.
            AddCheck(Math.Min(band.North, band.South + 1e-6), box.West);
            AddCheck(band.North, box.East);
            int[] unknown =
            [
                .. Enumerable
                    .Range(0, band.DailyCrossings.Length)
                    .Where(day => band.DailyCrossings[day] == Crossings.Unknown)
                    .Select(day => YearRunCurves.FirstDayNumber(years.First) + day),
            ];
            if (unknown.Length > 0)
            {
                _gaps.Add(
                    layer.ThresholdSine is null
                        ? throw new InvalidOperationException("Noon could not be fitted.")
                        : new(layer.Altitude, band.South, band.North, DateListText.OfOneYear(unknown, years.First))
                );
            }
        }

        return string.Concat(bands.Select(band => band.Words));

        void AddCheck(double latitude, double longitude) =>
            _checks.Add(new(years.First, layer.CurveOf, latitude, longitude, () => Solve(years, layer, latitude, longitude, extraDays: 0)));
    }

    private SolvedTimes Solve(YearRun years, Layer layer, double latitude, double longitude, int extraDays) =>
        SolvedTimes.Solve(
            suns,
            new SolverPoint(latitude, longitude),
            layer.ThresholdSine,
            YearRunCurves.FirstDayNumber(years.First) - extraDays,
            YearRunCurves.Days(years.First, years.Last) + 2 * extraDays,
            cancellationToken
        );

    /// <summary>One of a run's curves. Noon has no threshold.</summary>
    private sealed record Layer(ThresholdSine? ThresholdSine, int? Altitude, Func<YearRunCurves, Curve> CurveOf);
}
