using OxyPlot.Axes;

namespace DayLength.Cli.Charting;

/// <summary>An axis over the days of a year, with labels and grid lines on chosen days.</summary>
internal sealed class DayAxis : LinearAxis
{
    private readonly Dictionary<int, string> _labels;
    private readonly int[] _lines;

    public DayAxis(int days, Dictionary<int, string> labels, params int[] lines)
    {
        (_labels, _lines) = (labels, lines);
        (Minimum, Maximum) = (0, days - 1);
        LabelFormatter = day => labels[(int)day];
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        majorLabelValues = [.. _labels.Keys.Select(day => (double)day)];
        majorTickValues = [.. _lines.Select(day => (double)day)];
        minorTickValues = [];
    }
}
