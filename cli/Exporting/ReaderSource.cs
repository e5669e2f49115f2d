using DayLength.Cli.Files;

namespace DayLength.Cli.Exporting;

/// <summary>The reader in C as users get it: the files of runtime/c, joined into one header and one source file.</summary>
internal static class ReaderSource
{
    /// <summary>How every release starts both files.</summary>
    public const string Notice = "// DayLength's reader of sunrise tables.";

    public static string Header => Joined(".h");

    public static string Source => Joined(".c");

    private static string Joined(string extension) =>
        $"{Notice} MIT licence, copyright the DayLength contributors.\n"
        + string.Concat(
            TextFile.Embedded("join-order.txt")
                .Split('\n')
                .Where(line => !line.StartsWith('#') && line.EndsWith(extension, StringComparison.Ordinal))
                .Select(name => $"\n// ---- {name} ----\n\n{TextFile.Embedded(name)}")
        );
}
