using System.CommandLine;
using DayLength.Cli.Charting;
using DayLength.Cli.Input;

namespace DayLength.Cli.Commands;

internal sealed class ChartCommand : YearlyCommand
{
    private readonly Option<string?> _output,
        _format;

    public ChartCommand(Host host)
        : base(
            host,
            "chart",
            "Draws a year's daylight, as SVG or as a page with a latitude slider.",
            "chart Warsaw -o warsaw.svg",
            "chart Tromsø -y 2024 -o tromso.html"
        )
    {
        _output = AddOption("--output", "-o", "path", "The file to write. Default: -, which is standard output.");
        _format = AddOption("--format", "-f", "svg|html", "Default: by the file's extension, or svg.");
    }

    private enum Format
    {
        Svg,
        Html,
    }

    protected override int Run(ParseResult parsed, Spot spot)
    {
        string? output = parsed.GetValue(_output) is not "-" and var file ? file : null;
        string? path = output is null ? null : Host.PathOf(output);
        Format format =
            parsed.GetValue(_format) is { } named ? Reading.Choice<Format>(_format.Name, named)
            : output is null ? Format.Svg
            : Reading.Choice<Format>($"The extension of {_output.Name},", Path.GetExtension(output));
        var chart = new Chart(spot, ReadYear(parsed, spot), spot.Today(Host.Clock));
        string content = format == Format.Html ? Page.Write(chart) : chart.ToSvg();
        if (path is null)
        {
            Host.Output.WriteLine(content);
        }
        else
        {
            File.WriteAllText(path, content);
        }

        return 0;
    }
}
