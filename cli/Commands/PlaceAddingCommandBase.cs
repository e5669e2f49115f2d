using System.CommandLine;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Cli.Editing;
using DayLength.Cli.Places;

namespace DayLength.Cli.Commands;

/// <summary>A command that adds places to a locations file, which it creates if need be.</summary>
internal abstract class PlaceAddingCommandBase : CommandBase
{
    private readonly Option<string?> _years,
        _file;

    protected PlaceAddingCommandBase(Host host, string name, string description, params string[] examples)
        : base(host, name, description, examples)
    {
        _years = AddOption("--years", "-y", "years", "Those that get tables, as 2024-2035. Default: the file's, or ten from this one.");
        _file = AddOption("--file", null, "path", "The locations file. Default: the nearest locations.json, or a new one.");
    }

    protected sealed override int Run(ParseResult parsed)
    {
        Years? years = Read(parsed, _years, OptionValueReader.YearRuns) is { } runs ? Years.Of(runs) : null;
        using var editor = new LocationsEditor(Host, parsed.GetValue(_file) ?? LocationsFileFinder.ToAddTo(Host));
        Run(parsed, editor, years);
        return 0;
    }

    /// <param name="years">Those that the user asked for, or null.</param>
    protected abstract void Run(ParseResult parsed, LocationsEditor editor, Years? years);
}
