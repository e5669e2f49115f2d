using DayLength.Builder;
using DayLength.Builder.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace DayLength.Generator;

/// <summary>Picks out and reads the compiler's additional files that are ours.</summary>
internal static class LocationsFiles
{
    public static bool IsOurs(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        string name = "." + Path.GetFileName(file.Path);
        return Says(options.GetOptions(file), "build_metadata.AdditionalFiles.DayLength", "true")
            || EndsWith(".DayLength.Generator.additionalfile")
            || EndsWith(".DayLength.additionalfile")
            || (EndsWith(".locations.json") && !Says(options.GlobalOptions, "build_property.EnableDefaultDayLengthLocations", "false"));

        bool EndsWith(string ending) => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
    }

    public static SettingsFile Read(AdditionalText file, CancellationToken cancellationToken) =>
        file.GetText(cancellationToken) switch
        {
            null => Locations.Unreadable(file.Path),
            { Length: > Limits.FileBytes } => Locations.TooLarge(file.Path),
            SourceText text => Locations.Read(
                file.Path,
                text.ToString(),
                text.Encoding?.WebName.StartsWith("utf", StringComparison.OrdinalIgnoreCase) == false,
                cancellationToken
            ),
        };

    private static bool Says(AnalyzerConfigOptions options, string key, string expected) =>
        options.TryGetValue(key, out string? value) && string.Equals(value, expected, StringComparison.OrdinalIgnoreCase);
}
