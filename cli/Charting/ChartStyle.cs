using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace DayLength.Cli.Charting;

/// <summary>The look that all charts share.</summary>
internal static class ChartStyle
{
    public const int Width = 1100;

    public static PlotModel New() =>
        new()
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 22,
            TextColor = Palette.Ink,
            PlotAreaBorderThickness = default,
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendSymbolLength = 22,
                    LegendItemSpacing = 18,
                },
            },
        };

    public static Axis AddAxis(PlotModel model, Axis axis)
    {
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, Palette.Grid);
        (axis.TickStyle, axis.Layer, axis.AxisTitleDistance) = (TickStyle.None, AxisLayer.AboveSeries, 18);
        model.Axes.Add(axis);
        return axis;
    }

    public static LinearAxis NewAxis(AxisPosition side, string title, double least, double most, double step, Func<double, string> label) =>
        new()
        {
            Position = side,
            Title = title,
            Minimum = least,
            Maximum = most,
            MajorStep = step,
            LabelFormatter = label,
        };

    public static LineSeries NewLine(string? title, OxyColor color, double thickness, LineStyle style = LineStyle.Solid) =>
        new()
        {
            Title = title,
            Color = color,
            StrokeThickness = thickness,
            LineStyle = style,
        };

    /// <summary>The area between two lines, without an outline.</summary>
    public static AreaSeries NewArea(OxyColor fill, IEnumerable<DataPoint> one, IEnumerable<DataPoint> other)
    {
        var area = new AreaSeries
        {
            Fill = fill,
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        area.Points.AddRange(one);
        area.Points2.AddRange(other);
        return area;
    }

    // Browsers can align text vertically, but librsvg and several editors cannot, so it is placed by its baseline.
    public static string ToSvg(PlotModel model, int height, bool isDocument) =>
        SvgExporter.ExportToString(model, Width, height, isDocument, new TextMeasurer(), useVerticalTextAlignmentWorkaround: true);

    /// <summary>Leaves room for any sans-serif font. OxyPlot's own measure, that of its PDF writer, is too tight and cuts labels.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(0, 0, OxyColors.Undefined)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.54 * fontSize * (text?.Length ?? 0), 1.25 * fontSize);
    }
}
