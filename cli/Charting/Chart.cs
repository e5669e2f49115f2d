using DayLength.Basics;
using DayLength.Cli.Input;
using DayLength.Cli.Output;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace DayLength.Cli.Charting;

/// <summary>The picture of one place's year.</summary>
internal sealed class Chart(Spot spot, SolarYear year, DateOnly today, Schedule? schedule)
{
    private readonly Season[] _seasons = Season.Of(year.Summarize());

    public Spot Spot { get; } = spot;

    public int Year => year.Year;

    public DateOnly[] Dates { get; } = [.. year.Select(day => day.Date)];

    public string Title => $"Daylight in {Year}: {Show.Line(Spot.Name)}";

    public string Details => schedule is null ? Spot.Details : $"{Spot.Details}. Schedule: {schedule}";

    /// <summary>What holds for the place alone, and not for other latitudes.</summary>
    public Overlay[] Overlays { get; } =
    [
        .. spot.Place.Skyline is null ? [] : new[] { Overlay.OfShadow(spot, year.Year) },
        .. schedule is null ? [] : new[] { Overlay.Of(schedule, spot, year.Year) },
    ];

    public Frame NewFrame(int changeLimit, Overlay[] overlays) => new(Dates, _seasons, today, changeLimit, overlays);

    public string ToSvg()
    {
        var curves = new YearCurves(Spot.Place, Year);
        Frame frame = NewFrame(curves.ChangeLimit, Overlays);
        (frame.Model.Title, frame.Model.Subtitle, frame.Model.Background) = (Title, Details, OxyColors.White);

        Area(new double[Dates.Length], [.. Dates.Select(_ => frame.Clock.Maximum)], 0, Palette.Night);
        for (int band = 0; band < Palette.Bands.Length; band++)
        {
            // What runs past midnight comes back at the panel's other edge.
            foreach (int shift in (int[])[-Gregorian.SecondsPerDay, 0, Gregorian.SecondsPerDay])
            {
                Area(curves.Starts[band], curves.Ends[band], shift, Palette.Bands[band].Color);
            }
        }

        Line(Palette.SolverLine(), frame.Length, curves.Lengths);
        Line(Palette.PlainLine(), frame.Length, curves.PlainLengths);
        Line(Palette.SolverLine(), frame.Change, curves.Changes);
        Line(Palette.PlainLine(), frame.Change, curves.PlainChanges);
        return frame.ToSvg(isDocument: true);

        void Area(double[] starts, double[] ends, int shift, OxyColor color)
        {
            if (ends.Max() + shift > 0 && starts.Min() + shift < frame.Clock.Maximum)
            {
                var area = new AreaSeries
                {
                    YAxisKey = frame.Clock.Key,
                    Fill = color,
                    Color = OxyColors.Transparent,
                    StrokeThickness = 0,
                    EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
                };
                area.Points.AddRange(Points(starts, shift));
                area.Points2.AddRange(Points(ends, shift));
                frame.Model.Series.Add(area);
            }
        }

        void Line(LineSeries line, Axis panel, double[] seconds)
        {
            (line.YAxisKey, line.ItemsSource) = (panel.Key, Points(seconds));
            frame.Model.Series.Add(line);
        }
    }

    private static List<DataPoint> Points(double[] seconds, int shift = 0) =>
        [.. seconds.Select((value, day) => new DataPoint(day, value + shift))];
}
