using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Builder.Text;

namespace DayLength.Cli.Input;

/// <summary>Finds a locations file, and hands it to the generator's reader.</summary>
internal static class LocationsFile
{
    private const string DefaultName = "locations.json";

    /// <param name="file">Null for the nearest locations.json, here or in a folder above.</param>
    public static SettingsFile Read(Host host, string? file)
    {
        string path = file is null ? Nearest(host.Directory) : host.PathOf(file);
        if (!File.Exists(path))
        {
            throw new UsageException($"There is no file {path}.");
        }

        // No encoding takes more than four bytes a character.
        string shown = file ?? Path.GetRelativePath(host.Directory, path);
        return new FileInfo(path).Length > 4L * Limits.FileBytes
            ? Locations.TooLarge(shown)
            : Locations.Read(shown, File.ReadAllText(path));
    }

    /// <summary>The sound entry with a name or identifier. Warnings that bear on it go to standard error.</summary>
    public static Entry Find(Host host, string? file, string name)
    {
        SettingsFile settings = Read(host, file);
        Project project = Locations.Combine([settings]);
        Entry? entry = settings.Entries.FirstOrDefault(known => known.Name == name)
            ?? settings.Entries.FirstOrDefault(known =>
                Typed.Fold(known.Name) == Typed.Fold(name) || Typed.Fold(known.Identifier) == Typed.Fold(name)
            );
        if (entry is null && settings.Class is not null)
        {
            string cure = Typed.Nearest(name, settings.Entries.Select(known => known.Name)) is { } nearest
                ? $"Did you mean {Problem.Quote(nearest)}?"
                : "daylength check lists those that it has.";
            throw new UsageException($"{settings.Position.Path} has no place {Problem.Quote(name)}. {cure}");
        }

        // Of two entries that share a name, neither may be taken silently.
        Problem[] own = [.. project.Problems.Where(problem => entry is null || problem.Concerns(entry))];
        if (entry?.Table is null || own.Any(problem => problem.Id == ProblemId.SameIdentifier))
        {
            throw new UsageException(own.Concat(project.Problems).First(problem => problem.IsError).ToString());
        }

        Array.ForEach([.. own.Where(problem => !problem.IsError)], host.Errors.WriteLine);
        return entry;
    }

    private static string Nearest(string directory)
    {
        for (DirectoryInfo? folder = new(directory); folder is not null; folder = folder.Parent)
        {
            if (Path.Combine(folder.FullName, DefaultName) is var path && File.Exists(path))
            {
                return path;
            }
        }

        throw new UsageException(
            $"There is no {DefaultName} here or in a folder above. Name a file, or give the place by --lat, --lon and --zone."
        );
    }
}
