using System.CommandLine;
using DayLength.Cli.Charting;
using DayLength.Cli.Input;

namespace DayLength.Cli.Commands;

internal sealed class ChartCommand : YearlyCommand
{
    private readonly Option<string?> _output,
        _format,
        _schedule;
    private readonly Option<bool> _sunPath = new("--sun-path") { Description = "Draws the Sun's arcs and the skyline instead, as SVG." };

    public ChartCommand(Host host)
        : base(
            host,
            "chart",
            "Draws a year's daylight, as SVG or as a page with a latitude slider.",
            "chart Warsaw -o warsaw.svg",
            "chart Tromsø -y 2024 -o tromso.html",
            "chart Warsaw --schedule \"sunset to 23:00; 06:00 to sunrise\" -o lamp.svg",
            "chart Warsaw --sun-path -o path.svg"
        )
    {
        _output = AddOption("--output", "-o", "path", "The file to write. Default: -, which is standard output.");
        _format = AddOption("--format", "-f", "svg|html", "Default: by the file's extension, or svg.");
        _schedule = AddOption("--schedule", null, "schedule", "Lays a schedule over the year.");
        Options.Add(_sunPath);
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
        string content = Draw(parsed, spot, format);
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

    private string Draw(ParseResult parsed, Spot spot, Format format)
    {
        SolarYear year = ReadYear(parsed, spot);
        Schedule? schedule = parsed.GetValue(_schedule) is { } text ? Reading.Parse(text, Schedule.Parse) : null;
        if (parsed.GetValue(_sunPath))
        {
            return format == Format.Svg && schedule is null
                ? new SunPathDiagram(spot, year.Year).ToSvg()
                : throw new UsageException($"{_sunPath.Name} is drawn as SVG, and without a schedule.");
        }

        var chart = new Chart(spot, year, spot.Today(Host.Clock), schedule);
        return format == Format.Html ? Page.Write(chart) : chart.ToSvg();
    }
}
