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
            List<Entry> entries = WithoutClashes(sharing.SelectMany(file => file.Entries), entry => entry.Identifier, Clash, problems);
            IEnumerable<Entry> kept = isWithinLimits ? entries : entries.Take(Limits.Entries).Select(entry => entry with { Table = null });
            IEnumerable<NamedSchedule> schedules = sharing.SelectMany(file => file.Schedules);
            classes.Add(new(settings, new(kept), new(WithoutClashes(schedules, named => named.Identifier, Clash, problems))));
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

    /// <summary>Keeps the first with each identifier, and reports each later one against it.</summary>
    private static List<T> WithoutClashes<T>(IEnumerable<T> all, Func<T, string> nameOf, Func<T, T, Problem> clash, List<Problem> problems)
    {
        ILookup<string, T> byIdentifier = all.ToLookup(nameOf);
        problems.AddRange(byIdentifier.SelectMany(alike => alike.Skip(1).Select(later => clash(alike.First(), later))));
        return [.. byIdentifier.Select(alike => alike.First())];
    }

    private static Problem Clash(NamedSchedule first, NamedSchedule later)
    {
        string message = $"{later.Label} is left out, since an earlier one has the identifier {first.Identifier} too. Rename one of them.";
        return new(ProblemId.UnknownKey, later.Position, message, later.Position);
    }

    private static Problem Clash(Entry first, Entry later)
    {
        FilePosition at = first.Position;
        string where = $"line {(at.Line + 1).Text()}{(at.Path == later.Position.Path ? "" : " of " + at.Path)}";
        string message = $"{later.Label} gives the identifier {later.Identifier}, as {Problem.Quote(first.Name)} on {where} does.";
        return new(ProblemId.SameIdentifier, later.Position, message + " Rename one of them.", later.Position);
    }
}
