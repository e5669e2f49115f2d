using DayLength.Builder.Model;
using OxyPlot;
using OxyPlot.Series;

namespace DayLength.Cli.Charting;

/// <summary>Dims the sky that a window does not see, on a chart of azimuth and altitude, and frames the rest.</summary>
internal sealed class SunPathWindowOverlay
{
    /// <summary>Above the top of any chart.</summary>
    private const double OffTheChart = 100;

    private static readonly OxyColor Wall = OxyColor.FromAColor(195, OxyColor.Parse("#E3D9C6"));

    private readonly WindowSettings _window;
    private readonly Skyline? _skyline;
    private readonly Column[] _columns;

    /// <param name="left">The azimuth at the chart's left edge.</param>
    public SunPathWindowOverlay(WindowSettings window, Skyline? skyline, int left)
    {
        (_window, _skyline) = (window, skyline);

        // An outline may jump at a side of the window or a point of the skyline, so each has a column just before and just after it.
        double[] sides = [-window.Left, -90, 90, window.Right];
        IEnumerable<double> jumps = sides
            .Select(side => window.Facing + side)
            .Concat(skyline?.Points.Select(point => point.Azimuth) ?? [])
            .SelectMany(azimuth => new[] { azimuth - 0.001, azimuth + 0.001 })
            .Select(azimuth => left + ((azimuth - left + 720) % 360));
        double[] azimuths = [left, left + 360, .. jumps, .. Enumerable.Range(left, 360).Select(degrees => degrees + 0.5)];
        _columns = [.. azimuths.Order().Select(At)];
    }

    public void AddTo(PlotModel model)
    {
        model.Series.Add(Dimmed(column => column.Ground, column => column.IsOpen ? column.Bottom : column.Ground, title: null));
        model.Series.Add(Dimmed(column => column.IsOpen ? column.Top : column.Ground, _ => OffTheChart, $"Not on the window ({_window})"));

        LineSeries frame = ChartStyle.NewLine(null, Palette.Ink, 1.25);
        frame.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
        foreach (Column[] view in OpenRuns())
        {
            // The view goes on round the chart's edges, so it has no frame there.
            DataPoint[] bottom = [.. view.Select(column => new DataPoint(column.Azimuth, column.Bottom))],
                top = [.. view.Select(column => new DataPoint(column.Azimuth, column.Top))];
            frame.Points.AddRange([.. bottom, DataPoint.Undefined, .. top, DataPoint.Undefined]);
            frame.Points.AddRange(view[0] == _columns[0] ? [] : [bottom[0], top[0], DataPoint.Undefined]);
            frame.Points.AddRange(view[^1] == _columns[^1] ? [] : [bottom[^1], top[^1], DataPoint.Undefined]);
        }

        model.Series.Add(frame);
    }

    /// <summary>At one azimuth, a plane of some profile angle leaves open the altitudes within 90° of this one.</summary>
    private static double MiddleOfOpenSide(double profileDegrees, double fromFacingDegrees)
    {
        (double sin, double cos) = double.SinCosPi(profileDegrees / 180);
        return double.Atan2Pi(-cos, sin * double.CosPi(fromFacingDegrees / 180)) * 180;
    }

    private Column At(double azimuth)
    {
        double toRight = Math.IEEERemainder(azimuth - _window.Facing, 360),
            pane = MiddleOfOpenSide(180 - _window.Tilt, toRight),
            overhang = MiddleOfOpenSide(Math.Min(_window.Overhang, 180 - _window.Tilt), toRight),
            ground = _skyline?.AltitudeAt((azimuth + 360) % 360) ?? 0,
            bottom = Math.Max(ground, Math.Max(pane, overhang) - 90),
            top = Math.Min(90, Math.Min(pane, overhang) + 90);
        bool isOpen = bottom < top && toRight >= -_window.Left && toRight <= _window.Right;
        return new(azimuth, ground, bottom, top < 90 ? top : OffTheChart, isOpen);
    }

    private IEnumerable<Column[]> OpenRuns() =>
        _columns
            .Index()
            .Where(column => column.Item.IsOpen)
            .Index()
            .GroupBy(open => open.Item.Index - open.Index, open => open.Item.Item)
            .Select(run => run.ToArray());

    private AreaSeries Dimmed(Func<Column, double> from, Func<Column, double> until, string? title)
    {
        AreaSeries area = ChartStyle.NewArea(Wall, Line(from), Line(until));
        (area.Title, area.MinimumSegmentLength) = (title, 0);
        return area;

        IEnumerable<DataPoint> Line(Func<Column, double> altitude) =>
            _columns.Select(column => new DataPoint(column.Azimuth, altitude(column)));
    }

    /// <summary>The sky at one azimuth: the skyline, and the altitudes between which the window sees it, if it does.</summary>
    private sealed record Column(double Azimuth, double Ground, double Bottom, double Top, bool IsOpen);
}
