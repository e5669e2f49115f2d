using DayLength.Basics;
using DayLength.Builder.Fitting;
using DayLength.Builder.Model;
using DayLength.Builder.Packing;
using DayLength.Builder.Text;
using DayLength.Solving;
using DayLength.Tables;

namespace DayLength.Builder.Building;

/// <summary>Solves, fits, writes and verifies one table. The mirror of <see cref="Table"/> and <see cref="Run"/>.</summary>
internal sealed class TableBuilder
{
    private readonly TableSettings _settings;
    private readonly Ephemeris _ephemeris;
    private readonly CancellationToken _cancellationToken;
    private readonly WordWriter _writer = new();
    private readonly List<Gap> _gaps = [];
    private readonly List<Probe> _probes = [];

    private TableBuilder(TableSettings settings, Ephemeris ephemeris, CancellationToken cancellationToken) =>
        (_settings, _ephemeris, _cancellationToken) = (settings, ephemeris, cancellationToken);

    public static BuiltTable Build(TableSettings settings, Ephemeris ephemeris, CancellationToken cancellationToken)
    {
        try
        {
            var builder = new TableBuilder(settings, ephemeris, cancellationToken);
            string words = builder.Write();
            var table = new Table(words);
            return new(settings, words, builder._probes.Max(probe => builder.ReadBack(table, probe)), new(builder._gaps), null);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new(settings, "", 0, default, failure.Message);
        }
    }

    private string Write()
    {
        _writer.Word(Words.FormatVersion);
        _writer.Word(_settings.Years.Runs.Count);
        _writer.Word(_settings.Twilights.Count);
        foreach (int altitude in _settings.Twilights)
        {
            _writer.Long(altitude + Table.AltitudeBias);
        }

        Layer[] layers =
        [
            new(null, null, run => run.Noon),
            new(new Threshold(_settings.Horizon.ToHorizon()), null, run => run.Horizon),
            .. _settings.Twilights.Select(altitude => new Layer(
                new Threshold(altitude),
                altitude,
                run => run.CurveOf(Level.ZeroDegrees + altitude)!
            )),
        ];
        foreach (YearRun years in _settings.Years.Runs)
        {
            _writer.Word(years.First);
            _writer.Word(years.Last);
            foreach (Layer layer in layers)
            {
                _writer.Append(_settings.IsRegion ? FitRegion(years, layer) : FitLocation(years, layer));
            }
        }

        return _writer.ToString();
    }

    private string FitLocation(YearRun years, Layer layer)
    {
        Track track = Solve(years, layer, _settings.Box.South, _settings.Box.West, extraDays: 0);
        _probes.Add(new(years, layer, _settings.Box.South, _settings.Box.West, track));
        return LocationFitter.Fit(track, _settings.ToleranceSeconds, _cancellationToken);
    }

    private string FitRegion(YearRun years, Layer layer)
    {
        Box box = _settings.Box;
        Band[] bands =
        [
            .. new RegionFitter(
                _settings,
                (latitude, longitude) => Solve(years, layer, latitude, longitude, extraDays: 1),
                _cancellationToken
            ).Bands(),
        ];
        foreach (Band band in bands)
        {
            // Opposite corners show that the reader finds the right band and the right day.
            _probes.Add(new(years, layer, Math.Min(band.North, band.South + 1e-6), box.West, null));
            _probes.Add(new(years, layer, band.North, box.East, null));
            int[] unknown =
            [
                .. Enumerable
                    .Range(0, band.Courses.Length)
                    .Where(day => band.Courses[day] == Course.Unknown)
                    .Select(day => Run.FirstDayNumber(years.First) + day),
            ];
            if (unknown.Length > 0)
            {
                _gaps.Add(
                    layer.Threshold is null
                        ? throw new InvalidOperationException("Noon could not be fitted.")
                        : new(layer.Altitude, band.South, band.North, unknown.Length, DatesText(unknown, years))
                );
            }
        }

        return string.Concat(bands.Select(band => band.Words));
    }

    private static string DatesText(int[] days, YearRun years)
    {
        int[] inYears = [.. days.Where(day => day >= Gregorian.NewYear(years.First)).DefaultIfEmpty(days[0])];
        int end = Gregorian.NewYear(Gregorian.ToDateTime(inYears[0]).Year + 1);
        return string.Join(
            ", ",
            inYears
                .TakeWhile(day => day < end)
                .Select((day, i) => (Day: day, Stretch: day - i))
                .GroupBy(item => item.Stretch, item => item.Day)
                .Select(stretch => Gregorian.Text(stretch.First()) + (stretch.Count() > 1 ? " to " + Gregorian.Text(stretch.Last()) : ""))
        );
    }

    private Track Solve(YearRun years, Layer layer, double latitude, double longitude, int extraDays) =>
        Track.Solve(
            _ephemeris,
            new Observer(latitude, longitude),
            layer.Threshold,
            Run.FirstDayNumber(years.First) - extraDays,
            Run.Days(years.First, years.Last) + 2 * extraDays,
            _cancellationToken
        );

    /// <summary>Reads every day with the runtime's reader, and gives the worst error. Throws on a miss.</summary>
    private int ReadBack(Table table, Probe probe)
    {
        Site site = _settings.Box.SiteOf(probe.Latitude, probe.Longitude);
        Curve curve = probe.Layer.CurveOf(table.RunCovering(probe.Years.First)!);
        Track track = probe.Track ?? Solve(probe.Years, probe.Layer, probe.Latitude, probe.Longitude, extraDays: 0);
        int worst = 0,
            firstDayNumber = Run.FirstDayNumber(probe.Years.First);
        double[] from = track.Channels[0],
            until = track.Channels[^1];
        for (int day = 1; day < track.Days - 1; day++)
        {
            Passage read = curve.Read(firstDayNumber + day, site);
            if (read.Course == Course.Unknown && _settings.IsRegion)
            {
                continue;
            }

            int last = track.Channels.Length == 1 ? read.From : read.Until;
            int error = track.HasTimes(day)
                ? Math.Max(Math.Abs(read.From - ExactPassage.Round(from[day])), Math.Abs(last - ExactPassage.Round(until[day])))
                : 0;
            worst =
                read.Course == track.Courses[day] && error <= _settings.ToleranceSeconds
                    ? Math.Max(worst, error)
                    : throw new InvalidOperationException(
                        $"On {Gregorian.Text(firstDayNumber + day)} at {probe.Latitude.Text()}, {probe.Longitude.Text()} it differs from the solver."
                    );
        }

        return worst;
    }

    /// <summary>One of a run's curves. Noon has no threshold.</summary>
    private sealed record Layer(Threshold? Threshold, int? Altitude, Func<Run, Curve> CurveOf);

    /// <summary>A point at which a curve is read back, with the solver's answers if they are at hand.</summary>
    private sealed record Probe(YearRun Years, Layer Layer, double Latitude, double Longitude, Track? Track);
}
