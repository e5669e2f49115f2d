using System.CommandLine;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Host _host;
    private readonly Argument<string[]> _files = new("file")
    {
        Description = "The locations files of one project. Default: the nearest locations.json.",
    };

    public CheckCommand(Host host)
        : base(
            "check",
            "Builds the tables of a locations.json as the generator does, and reports on them.",
            "check",
            "check src/locations.json"
        )
    {
        _host = host;
        Arguments.Add(_files);
    }

    protected override int Run(ParseResult parsed)
    {
        string?[] files = parsed.GetValue(_files) is [_, ..] named ? [.. named] : [null];
        Project project = Locations.Combine(files.Select(file => LocationsFile.Read(_host, file)));
        List<BuiltTable> tables = Progress.Through(
            _host,
            "Building tables",
            [.. project.Tables],
            table => table.LocationYears,
            table => Locations.BuildTable(table)
        );
        Build build = Locations.Join(project, tables, project.Zones.Select(Locations.BuildZone));
        foreach ((ClassSettings settings, Member[] members) in build.Classes)
        {
            long tableBytes = members.Sum(member => (long?)member.Table?.Bytes ?? 0);
            long zoneBytes = members.Select(member => member.Zone).Distinct().Sum(zone => 2L * zone?.Words.Length ?? 0);
            new Report(settings.FullName, ["Name", "Identifier", "Zone", "Years", "Bytes", "Worst error"], [.. members.Select(Row)])
            {
                Notes =
                [
                    $"{tableBytes.Grouped()} bytes of tables and {zoneBytes.Grouped()} of zone rules, from release {Locations.ZoneDatabaseVersion} of the tz database.",
                ],
            }.Write(_host);
        }

        Array.ForEach([.. build.Problems], _host.Errors.WriteLine);
        return build.Problems.Any(problem => problem.IsError) ? 1 : 0;
    }

    private static string[] Row(Member member) =>
        member.Table is { } table
            ?
            [
                member.Entry.Name,
                member.Entry.Identifier,
                member.Entry.Zone,
                table.Settings.Years.ToString(),
                table.Bytes.Grouped(),
                $"{table.WorstErrorSeconds} s",
            ]
            : [member.Entry.Name, member.Entry.Identifier, "", "", "no table", ""];
}
