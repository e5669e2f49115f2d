using System.CommandLine;
using DayLength.Cli.Input;

namespace DayLength.Cli.Commands;

/// <summary>A command about one year at one place.</summary>
internal abstract class YearlyCommand : PlaceCommand
{
    private readonly Option<string?> _year;

    protected YearlyCommand(Host host, string name, string description, params string[] examples)
        : base(host, name, description, examples) => _year = AddOption("--year", "-y", "year", "From 1600 to 2500. Default: this year.");

    protected SolarYear ReadYear(ParseResult parsed, Spot spot) =>
        spot.Place[parsed.GetValue(_year) is { } text ? Reading.Year(_year.Name, text) : spot.Today(Host.Clock).Year];
}
