using DayLength.Builder.Model;
using DayLength.Builder.Text;

namespace DayLength.Builder.Settings;

/// <summary>Puts the files of one project together, and checks what no single file shows.</summary>
internal static class ProjectReader
{
    public static Project Combine(IEnumerable<SettingsFile> allFiles)
    {
        // MSBuild may pass one file twice: found by default, and named by the user.
        List<SettingsFile> files = [.. allFiles.GroupBy(file => file.Position.Path).Select(same => same.First())];
        List<Problem> problems = [.. files.SelectMany(file => file.Problems)];
        bool isWithinLimits = IsWithinLimits(files.SelectMany(file => file.Entries), problems);

        List<GeneratedClass> classes = [];
        foreach (
            IGrouping<string, SettingsFile> sharing in files.Where(file => file.Class is not null).GroupBy(file => file.Class!.FullName)
        )
        {
            ClassSettings settings = sharing.First().Class!;
            problems.AddRange(
                sharing
                    .Where(file => file.Class != settings)
                    .Select(file => new Problem(
                        ProblemId.BadValue,
                        file.Position,
                        $"This file and {sharing.First().Position.Path} both make {settings.FullName}, with different \"{Keys.Accessibility}\". "
                            + "Give both the same."
                    ))
            );
            List<Entry> entries = WithoutClashes(sharing.SelectMany(file => file.Entries), problems);
            IEnumerable<Entry> kept = isWithinLimits ? entries : entries.Take(Limits.Entries).Select(entry => entry with { Table = null });
            classes.Add(new(settings, new(kept), new(WithoutClashes(sharing.SelectMany(file => file.Schedules), problems))));
        }

        return new(new(classes), new(problems));
    }

    private static bool IsWithinLimits(IEnumerable<Entry> entries, List<Problem> problems)
    {
        long count = 0,
            locationYears = 0;
        foreach (Entry entry in entries)
        {
            count++;
            locationYears += entry.Table?.LocationYears ?? 0;
            if (count > Limits.Entries || locationYears > Limits.LocationYears)
            {
                string limit =
                    count > Limits.Entries ? Limits.Entries.Grouped() + " entries" : Limits.LocationYears.Grouped() + " location-years";
                problems.Add(
                    new(
                        ProblemId.OverLimit,
                        entry.Position,
                        $"{entry.Label} takes the project past {limit}. Use fewer places or years, or split them between projects.",
                        entry.Position
                    )
                );
                return false;
            }
        }

        return true;
    }

    private static IEnumerable<NamedSchedule> WithoutClashes(IEnumerable<NamedSchedule> schedules, List<Problem> problems)
    {
        foreach (IGrouping<string, NamedSchedule> alike in schedules.GroupBy(schedule => schedule.Identifier))
        {
            string clash = $"is left out, since an earlier one has the identifier {alike.Key} too. Rename one of them.";
            problems.AddRange(
                alike.Skip(1).Select(later => new Problem(ProblemId.UnknownKey, later.Position, $"{later.Label} {clash}", later.Position))
            );
            yield return alike.First();
        }
    }

    private static List<Entry> WithoutClashes(IEnumerable<Entry> entries, List<Problem> problems)
    {
        List<Entry> kept = [];
        Dictionary<string, Entry> owners = [];
        foreach (Entry entry in entries)
        {
            if (owners.TryGetValue(entry.Identifier, out Entry owner))
            {
                string where =
                    $"line {(owner.Position.Line + 1).Text()}{(owner.Position.Path == entry.Position.Path ? "" : " of " + owner.Position.Path)}";
                problems.Add(
                    new(
                        ProblemId.SameIdentifier,
                        entry.Position,
                        $"{entry.Label} gives the identifier {entry.Identifier}, as {Problem.Quote(owner.Name)} on {where} does. "
                            + "Rename one of them.",
                        entry.Position
                    )
                );
            }
            else
            {
                owners[entry.Identifier] = entry;
                kept.Add(entry);
            }
        }

        return kept;
    }
}
