using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Builder.Unpacking;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Exporting;

/// <summary>A location or a region, with its name in C and its data.</summary>
internal sealed record ExportedEntry(Entry Entry, string Identifier, UnpackedTable Table, UnpackedZone Zone)
{
    public TableSettings Settings => Entry.Table!;
}

/// <summary>All that goes into sunrise.h and sunrise.c. Building it refuses what the reader in C could not answer for.</summary>
internal sealed record Export(IReadOnlyList<ExportedEntry> Entries, IReadOnlyList<ExportedSchedule> Schedules)
{
    public const string GapsOption = "--allow-gaps";

    /// <summary>The years whose days, margins included, have their Unix seconds in 32 unsigned bits.</summary>
    private const int FirstYear = 1971,
        LastYear = 2105;

    /// <summary>The entries' zones in all the years that the solver in C serves.</summary>
    public IEnumerable<UnpackedZone> WholeZones =>
        Entries.Select(it => it.Entry.Zone).Distinct().Select(zone => UnpackedZone.Of(zone, Years.Of([new(FirstYear, LastYear)])));

    /// <param name="host">Where progress and the file's warnings are shown.</param>
    /// <param name="names">The entries to export, or none for all.</param>
    /// <param name="allowsGaps">Whether a region may leave days to the solver.</param>
    public static Export Build(Host host, SettingsFile settings, string[] names, ExportedSchedule[] schedules, bool allowsGaps)
    {
        Entry[] entries = Choose(host, settings, names);
        Array.ForEach(entries, RequireYears);
        IReadOnlyDictionary<Entry, string> identifiers = CNames.Of(settings.Entries);
        RequireDistinct(entries.ToDictionary(entry => identifiers[entry], entry => entry.Label), schedules);
        Array.ForEach(schedules, schedule => schedule.CheckAgainst(host, entries));
        return new(
            ProgressDisplay.Through(host, "Building tables", entries, entry => entry.Table!.LocationYears, Exported),
            [.. schedules.OrderBy(schedule => schedule.Identifier, StringComparer.Ordinal)]
        );

        ExportedEntry Exported(Entry entry) =>
            new(entry, identifiers[entry], BuildTable(entry, allowsGaps), UnpackedZone.Of(entry.Zone, entry.Table!.Years));
    }

    /// <summary>In the file's order, so that the order of the names changes nothing.</summary>
    private static Entry[] Choose(Host host, SettingsFile settings, string[] names)
    {
        HashSet<Entry> named = [.. names.Select(name => LocationsFileFinder.Find(settings, name) ?? throw Unknown(settings, name))];
        Entry[] entries = [.. settings.Entries.Where(entry => names.Length == 0 || named.Contains(entry))];
        Problem[] problems =
        [
            .. LocationsBuilder
                .Combine([settings with { Entries = new(entries) }])
                .Problems.Where(problem => names.Length == 0 || entries.Any(problem.Concerns)),
        ];
        if (problems.FirstOrDefault(problem => problem.IsError) is { } error)
        {
            throw new UsageException(error.ToString());
        }

        if (entries.Length == 0)
        {
            throw new UsageException($"{settings.Position.Path} has no location or region to export. Add one with daylength add.");
        }

        Array.ForEach(entries, ChosenPlace.RequireSkyline);
        Array.ForEach(problems, host.Errors.WriteLine);
        return entries;
    }

    private static UsageException Unknown(SettingsFile settings, string name) =>
        new(
            $"{settings.Position.Path} has no location or region {Problem.Quote(name)}. "
                + (NameMatcher.Suggest(name, settings.Entries.Select(entry => entry.Name)) ?? "Put a name that has spaces in quotes.")
        );

    private static void RequireYears(Entry entry)
    {
        Years years = entry.Table!.Years;
        if (years.Runs.Any(run => run.First < FirstYear || run.Last > LastYear))
        {
            throw new UsageException(
                $"{entry.Label} has the years {years}, but C counts Unix seconds in 32 bits, which reach from {FirstYear} to {LastYear}. "
                    + $"Narrow its \"{Keys.Years}\"."
            );
        }
    }

    private static void RequireDistinct(Dictionary<string, string> owners, ExportedSchedule[] schedules)
    {
        foreach (ExportedSchedule schedule in schedules)
        {
            if (!owners.TryAdd(schedule.Identifier, "An earlier schedule"))
            {
                throw new UsageException(
                    $"The schedule {Problem.Quote(schedule.Name)} needs another name. "
                        + $"{owners[schedule.Identifier]} is {schedule.Identifier} too."
                );
            }
        }
    }

    private static UnpackedTable BuildTable(Entry entry, bool allowsGaps)
    {
        BuiltTable table = LocationsBuilder.BuildTable(entry.Table!);
        if (table.Failure is not null)
        {
            throw table.IsRefused
                ? new UsageException($"{entry.Label}: {table.Failure}")
                : new InvalidOperationException($"{entry.Label}: a fault in DayLength spoiled the table. {table.Failure}");
        }

        // The band nearest the equator shows how far the box could reach.
        return allowsGaps || table.Gaps.MinBy(gap => Math.Abs(gap.South + gap.North)) is not { } gap
            ? TableUnpacker.Unpack(table)
            : throw new UsageException(
                $"{entry.Label} has days without a table: for "
                    + (gap.Altitude is int altitude ? $"the altitude {ToolAccess.DegreesText(altitude)}°" : "sunrise and sunset")
                    + $", from latitude {Math.Round(gap.South, 2).Text()} to {Math.Round(gap.North, 2).Text()}, on {gap.Dates}. "
                    + $"Keep the box nearer the equator{(gap.Altitude is null ? "" : ", drop that twilight")}, or export locations. "
                    + $"Or give {GapsOption}, and have the program solve those days through dl_with_solver."
            );
    }
}
