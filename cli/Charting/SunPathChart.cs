using DayLength.Cli.Places;
using DayLength.Cli.Terminal;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using static System.FormattableString;

namespace DayLength.Cli.Charting;

/// <summary>
/// The sky as seen when facing the equator: the Sun's arc on the 21st of each month, its place at each hour, the skyline and the window.
/// </summary>
internal sealed class SunPathChart
{
    private const int Height = 640,
        MinutesInAStep = 2;

    private static readonly string[] Directions = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    private readonly PlotModel _model = ChartStyle.New();
    private readonly Place _place;
    private readonly DateTimeOffset _newYear;

    /// <summary>The azimuth at the left edge.</summary>
    private readonly int _left;

    public SunPathChart(ChosenPlace chosen, int year)
    {
        (_place, _left) = (chosen.Place, chosen.Place.Latitude < 0 ? -180 : 0);

        // With summer time, each hour would have two places in the sky.
        _newYear = new(year, 1, 1, 0, 0, 0, _place[year].Min(day => day.Noon.Offset));
        _model.Title = $"The Sun's path in {year}: {Formatting.Line(chosen.Name)}";
        _model.Subtitle = Invariant($"{chosen.Details}. Arcs are for the 21st of each month, and hours are in UTC{_newYear:zzz} all year.");
        _model.Background = OxyColors.White;

        foreach (int hour in Enumerable.Range(0, 24))
        {
            AddHour(hour);
        }

        foreach (int month in Enumerable.Range(1, 12))
        {
            AddArc(The21st(month));
        }

        (double Azimuth, double Altitude)[] skyline = [.. _place.Skyline?.Points ?? []];
        AddSkyline(skyline);
        if (chosen.Window is { } window)
        {
            new SunPathWindowOverlay(window, _place.Skyline, _left).AddTo(_model);
        }

        AddAxes(skyline);
    }

    public string ToSvg() => ChartStyle.ToSvg(_model, Height, isDocument: true);

    private DateTimeOffset The21st(int month) => _newYear.AddMonths(month - 1).AddDays(20);

    private DataPoint PointAt(DateTimeOffset instant)
    {
        SolarPosition sun = _place.PositionAt(instant);
        return new((sun.Azimuth - _left) % 360 + _left, sun.RefractedAltitude);
    }

    /// <summary>Draws a line that may leave at one edge and come back at the other.</summary>
    private DataPoint[] Add(LineSeries line, IEnumerable<DateTimeOffset> instants)
    {
        DataPoint[] points = [.. instants.Select(PointAt)];
        line.Points.AddRange(
            points.SelectMany(
                (point, i) => i > 0 && Math.Abs(point.X - points[i - 1].X) > 180 ? [DataPoint.Undefined, point] : new[] { point }
            )
        );
        line.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
        _model.Series.Add(line);
        return points;
    }

    /// <summary>The figure of eight that the Sun draws at one hour through the year, named at its top.</summary>
    private void AddHour(int hour)
    {
        DataPoint top = Add(
                ChartStyle.NewLine(null, Palette.Marker, 0.75),
                Enumerable.Range(0, 122).Select(step => _newYear.AddDays(3 + 3 * (step % 121)).AddHours(hour))
            )
            .MaxBy(point => point.Y);
        if (top.Y > 0)
        {
            _model.Annotations.Add(
                new TextAnnotation
                {
                    Text = Invariant($"{hour}"),
                    TextPosition = top,
                    Offset = new(10 * Math.Sin(double.DegreesToRadians(top.X - _left - 180)), -3),
                    FontWeight = FontWeights.Bold,
                    StrokeThickness = 0,
                    Padding = default,
                }
            );
        }
    }

    private void AddArc(DateTimeOffset midnight)
    {
        // Months that share an arc share a colour, and the later one is dashed.
        int fromDecember = Math.Min(midnight.Month, 12 - midnight.Month);
        OxyColor color = Palette.Seasons[_left == 0 ? fromDecember : 6 - fromDecember];
        LineStyle style = midnight.Month is > 6 and < 12 ? LineStyle.Dash : LineStyle.Solid;
        DataPoint[] arc = Add(
            ChartStyle.NewLine(Invariant($"{midnight:MMM}"), color, 1.75, style),
            Enumerable.Range(0, 24 * 60 / MinutesInAStep + 1).Select(step => midnight.AddMinutes(step * MinutesInAStep))
        );
        var hours = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = color,
            MarkerSize = 2.5,
        };
        hours.Points.AddRange(arc.Chunk(60 / MinutesInAStep).Select(hour => new ScatterPoint(hour[0].X, hour[0].Y)));
        _model.Series.Add(hours);
    }

    /// <summary>Over the arcs, which show dimly where the Sun is hidden.</summary>
    private void AddSkyline((double Azimuth, double Altitude)[] skyline)
    {
        IEnumerable<DataPoint> points =
            from turn in (int[])[-720, -360, 0, 360]
            from point in skyline.DefaultIfEmpty()
            select new DataPoint(point.Azimuth + turn, point.Altitude);
        AreaSeries ground = ChartStyle.NewArea(Palette.Ground, points, []);
        ground.Title = skyline is [] ? null : "Skyline";
        (ground.Color, ground.StrokeThickness, ground.ConstantY2) = (Palette.Ink, 1.25, -90);
        _model.Series.Add(ground);
    }

    private void AddAxes((double Azimuth, double Altitude)[] skyline)
    {
        // A wall need not be shown to its top.
        double[] ridges = [0, .. skyline.Select(point => point.Altitude).Where(altitude => altitude < 90)];
        double top = Math.Min(90, Math.Max(ridges.Max(), 90 + 23.5 - Math.Abs(_place.Latitude))) + 5;
        ChartStyle.AddAxis(_model, ChartStyle.NewAxis(AxisPosition.Bottom, "Azimuth", _left, _left + 360, 45, Direction));
        ChartStyle.AddAxis(_model, ChartStyle.NewAxis(AxisPosition.Left, "Altitude", Math.Floor(ridges.Min()), top, 10, Degrees));

        static string Direction(double azimuth) => $"{Directions[((int)azimuth + 360) / 45 % 8]} {Degrees((azimuth + 360) % 360)}";

        static string Degrees(double degrees) => Invariant($"{degrees}°");
    }
}
