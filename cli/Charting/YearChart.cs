using DayLength.Cli.Listings;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace DayLength.Cli.Charting;

/// <summary>The picture of one place's year.</summary>
internal sealed class YearChart(ChosenPlace chosen, SolarYear year, DateOnly today, Schedule? schedule)
{
    private readonly SeasonStart[] _seasons = SeasonStart.Of(year.Summarize());

    public ChosenPlace Chosen { get; } = chosen;

    public int Year => year.Year;

    public DateOnly[] Dates { get; } = [.. year.Select(day => day.Date)];

    public string Title => $"Daylight in {Year}: {Formatting.Line(Chosen.Name)}";

    public string Details => schedule is null ? Chosen.Details : $"{Chosen.Details}. Schedule: {schedule}";

    /// <summary>What holds for the place alone, and not for other latitudes.</summary>
    public PeriodOverlay[] Overlays { get; } =
    [
        .. chosen.ListsSunshine() ? new[] { PeriodOverlay.OfShadow(chosen, year.Year) } : [],
        .. schedule is null ? [] : ScheduleOverlays.Of(schedule, chosen, year.Year),
    ];

    public YearChartPanels NewFrame(int changeLimit, PeriodOverlay[] overlays) => new(Dates, _seasons, today, changeLimit, overlays);

    public string ToSvg()
    {
        var curves = new YearCurves(Chosen.Place, Year);
        YearChartPanels frame = NewFrame(curves.ChangeLimit, Overlays);
        (frame.Model.Title, frame.Model.Subtitle, frame.Model.Background) = (Title, Subtitle(), OxyColors.White);

        Area(new double[Dates.Length], [.. Dates.Select(_ => frame.Clock.Maximum)], 0, Palette.Night);
        for (int band = 0; band < Palette.Bands.Length; band++)
        {
            // What runs past midnight comes back at the panel's other edge.
            foreach (int shift in (int[])[-YearChartPanels.Day, 0, YearChartPanels.Day])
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
                AreaSeries area = ChartStyle.NewArea(color, Points(starts, shift), Points(ends, shift));
                (area.YAxisKey, area.StrokeThickness) = (frame.Clock.Key, 0);
                frame.Model.Series.Add(area);
            }
        }

        void Line(LineSeries line, Axis panel, double[] seconds)
        {
            (line.YAxisKey, line.ItemsSource) = (panel.Key, Points(seconds));
            frame.Model.Series.Add(line);
        }
    }

    /// <summary>A picture cannot wrap its text, so a long schedule gets a line of its own, and is cut if even that is too short.</summary>
    private string Subtitle()
    {
        const int MostInALine = 135;
        string own = $"Schedule: {schedule}";
        return schedule is null || Details.Length <= MostInALine
            ? Details
            : $"{Chosen.Details}\n{(own.Length <= MostInALine ? own : own[..MostInALine] + "…")}";
    }

    private static List<DataPoint> Points(double[] seconds, int shift = 0) =>
        [.. seconds.Select((value, day) => new DataPoint(day, value + shift))];
}
