using DayLength.Generator.Diagnostics;
using DayLength.Generator.Fitting;
using DayLength.Generator.Settings;
using DayLength.Generator.Writing;

namespace DayLength.Generator.Emitting;

/// <summary>An entry with its compiled data; without, if it has an error.</summary>
internal sealed record Member(Entry Entry, BuiltTable? Table, ZoneRules? Zone);

/// <summary>Joins a project's entries to their tables and zones, and reports what only solving could show.</summary>
internal sealed class Build
{
    private readonly Dictionary<TableSettings, BuiltTable> _tables;
    private readonly Dictionary<string, ZoneRules> _zones;
    private readonly HashSet<string> _literals = [];
    private long _bytes;

    public Build(Project project, IEnumerable<BuiltTable> tables, IEnumerable<ZoneRules> zones)
    {
        _tables = tables.ToDictionary(table => table.Settings);
        _zones = zones.ToDictionary(zone => zone.Name);
        Problems = [.. project.Problems];
        Classes = [.. project.Classes.Select(generated => (generated.Settings, generated.Entries.Select(Join).ToArray()))];
    }

    public List<(ClassSettings Settings, Member[] Members)> Classes { get; }

    public List<Problem> Problems { get; }

    private Member Join(Entry entry)
    {
        if (entry.Table is not null && _bytes <= Limits.TableBytes)
        {
            var member = new Member(entry, _tables[entry.Table], _zones[entry.Zone]);
            _bytes += new[] { member.Table!.Words, member.Zone!.Words, entry.Name }.Where(_literals.Add).Sum(literal => 2L * literal.Length);
            Problem? problem = Check(entry, member.Table);
            Problems.AddRange(problem is null ? [] : [problem]);
            if (problem is not { IsError: true })
            {
                return member;
            }
        }

        return new(entry, null, null);
    }

    private Problem? Check(Entry entry, BuiltTable table) =>
        table.Failure is not null ? new(ProblemId.BuildFailed, entry.Position, $"{entry.Label}: the table failed its check. {table.Failure} This is a fault in DayLength: please report it, and try another \"{Keys.Tolerance}\" meanwhile.")
        : _bytes > Limits.TableBytes ? new(ProblemId.TablesTooLarge, entry.Position, $"{entry.Label} takes the tables to {_bytes.Grouped()} bytes, past the {(Limits.TableBytes >> 20).Text()} MB that fit in an assembly. Raise \"{Keys.Tolerance}\", use fewer years, or split the entries between projects.")
        : table.Gaps.Count == 0 ? null
        : entry.Fallback ? new(ProblemId.RegionUsesSolver, entry.Position, $"{entry.Label}: {Describe(table)} The live solver answers on those days.")
        : new(ProblemId.RegionNeedsSolver, entry.Position, $"{entry.Label}: {Describe(table)} Those days need the solver: remove \"fallback\": false, or keep the box away from those latitudes.");

    private static string Describe(BuiltTable table)
    {
        IEnumerable<string> layers = table.Gaps.GroupBy(gap => gap.Altitude).Select(gaps =>
        {
            // The band nearest the equator shows how far the box could reach without gaps.
            Gap first = gaps.OrderBy(gap => Math.Abs(gap.South + gap.North)).First();
            string layer = gaps.Key is int altitude ? $"the altitude {SolarEvent.DegreesText(altitude)}°" : "sunrise and sunset";
            return $"{layer} at latitudes {Span(gaps.Min(gap => gap.South), gaps.Max(gap => gap.North))} (at {Span(first.South, first.North)}: {first.Dates})";
        });
        return $"interpolation cannot keep {table.Settings.ToleranceSeconds.Text()} s on some days, for {string.Join("; ", layers)}.";

        static string Span(double south, double north) => $"{Math.Round(south, 2).Text()} to {Math.Round(north, 2).Text()}";
    }
}
