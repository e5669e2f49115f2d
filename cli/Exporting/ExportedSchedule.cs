using DayLength.Builder.Model;
using DayLength.Builder.Schedules;
using DayLength.Cli.Schedules;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Exporting;

/// <summary>A schedule with its name in C. It serves every place that has tables for its events, and every place with the solver.</summary>
/// <param name="IsFromFile">Whether it is one of the file's, which nobody asked for by name, and which must thus never stop an export.</param>
internal sealed record ExportedSchedule(string Name, Schedule Schedule, string Text, bool IsFromFile)
{
    public const string Option = "--schedule";

    public string Identifier => CNames.Of(Name);

    /// <summary>The schedules given with the option, and the file's. One that is given takes the place of the file's of that name.</summary>
    /// <param name="given">The option's values, such as "lamp=sunset to 23:00".</param>
    public static ExportedSchedule[] All(Host host, SettingsFile settings, string[] given)
    {
        List<ExportedSchedule> all = [.. given.Select(text => Read(host, settings, text))];
        HashSet<string> replaced = [.. all.Select(schedule => schedule.Identifier)],
            taken = [.. CNames.Of(settings.Entries).Values];
        foreach (NamedSchedule named in settings.Schedules.Where(named => !replaced.Contains(CNames.Of(named.Name))))
        {
            if (taken.Add(CNames.Of(named.Name)))
            {
                all.Add(new(named.Name, named.Schedule, named.Text, IsFromFile: true));
            }
            else
            {
                host.Warn($"{named.Label} is left out, since a place or an earlier schedule is {CNames.Of(named.Name)} too. Rename it.");
            }
        }

        return [.. all];
    }

    /// <summary>Warns of its doubts, and of the first entry that cannot serve it. If it was asked for and none can, it is refused.</summary>
    public void CheckAgainst(Host host, Entry[] entries)
    {
        int[] altitudes = [.. ScheduleRequirements.Altitudes(Schedule)];
        Entry[] lacking = [.. entries.Where(entry => !altitudes.All(entry.Table!.Twilights.Contains))];
        if (lacking is [var first, ..])
        {
            string missing = string.Join(" and ", altitudes.Except(first.Table!.Twilights).Select(ToolAccess.DegreesText)),
                lack = $"{first.Label} has no table for the schedule {Problem.Quote(Name)}. Add {missing} to its \"{Keys.Twilights}\".";
            if (lacking.Length == entries.Length && !IsFromFile)
            {
                throw new UsageException(lack);
            }

            host.Warn(lack + (lacking.Length > 1 ? $" The same goes for {lacking.Length - 1} more." : ""));
        }

        // A device may be set to any point, so the doubts are those that hold wherever it is.
        ScheduleDoubts.Find(Text, places: []).ForEach(doubt => host.Warn($"{NamedSchedule.LabelOf(Name)}: {doubt}"));
    }

    private static ExportedSchedule Read(Host host, SettingsFile settings, string option)
    {
        if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, string words])
        {
            throw new UsageException($"{Option} {Problem.Quote(option)} needs a name. Write it as in {Option} \"lamp=sunset to 23:00\".");
        }

        try
        {
            var chosen = ChosenSchedule.Read(host, settings.Position.Path, words);
            return new(name, chosen.Schedule, chosen.Text, IsFromFile: false);
        }
        catch (UsageException refusal)
        {
            throw new UsageException($"{Option} {Problem.Quote(name)}: {refusal.Message}");
        }
    }
}
