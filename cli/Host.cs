using Spectre.Console;

namespace DayLength.Cli;

/// <summary>All that the tool takes from its surroundings.</summary>
internal sealed record Host(TextWriter Output, TextWriter Errors, TimeProvider Clock, string Directory)
{
    /// <summary>Null when the output is piped, which then stays plain.</summary>
    public IAnsiConsole? Screen { get; init; }

    public string PathOf(string file) =>
        file.Length > 0 ? Path.GetFullPath(file, Directory) : throw new UsageException("The file name is empty.");
}
