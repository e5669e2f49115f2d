using System.CommandLine;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Cli.Exporting;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Host _host;
    private readonly Argument<string[]> _names = new("name") { Description = "The locations and regions to export. Default: all." };
    private readonly Option<bool> _check = new("--check") { Description = "Write nothing, and exit with 1 if the files are stale." };
    private readonly Option<string?> _output,
        _file,
        _target;

    public ExportCommand(Host host)
        : base(
            "export",
            "Writes the tables of a locations.json as C, with their reader, for a microcontroller.",
            "export --output src",
            "export Warsaw --output Lamp --target avr"
        )
    {
        _host = host;
        Arguments.Add(_names);
        _output = AddOption("--output", "-o", "folder", "Where sunrise.h, sunrise.c, daylength.h and daylength.c go.");
        _file = AddOption("--file", null, "path", "The locations file. Default: the nearest locations.json.");
        _target = AddOption("--target", null, "any|avr", "With avr, tables too large for one are refused now, not by its compiler.");
        Options.Add(_check);
    }

    private enum Target
    {
        Any,
        Avr,
    }

    protected override int Run(ParseResult parsed)
    {
        string folder = parsed.GetValue(_output) ?? throw new UsageException("Say where the C files go, as in --output src.");
        Target? target = Choice<Target>(parsed, _target);
        SettingsFile settings = LocationsFile.Read(_host, parsed.GetValue(_file));
        var export = Export.Build(_host, settings, parsed.GetValue(_names) ?? []);
        var source = new SourceFile(export);
        if (target == Target.Avr && source.TooLargeForAvr is { } cause)
        {
            throw new UsageException(cause);
        }

        var files = new ExportedFiles(_host, folder, HeaderFile.Write(export), source.Text);
        if (parsed.GetValue(_check))
        {
            files.RequireFresh();
            return 0;
        }

        files.Write();
        new Report($"Exported to {folder}", ["Name", "In C", "Zone", "Years", "Bytes"], [.. export.Entries.Select(Row)])
        {
            Notes = [$"Include sunrise.h. The data takes {source.Bytes.Grouped()} bytes of flash if all of it is used."],
        }.Write(_host);
        return 0;

        string[] Row(ExportedEntry exported) =>
            [
                exported.Entry.Name,
                exported.Identifier,
                exported.Entry.Zone,
                exported.Settings.Years.ToString(),
                source.BytesOf(exported).Grouped(),
            ];
    }
}
