using System.CommandLine;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Cli.Editing;
using DayLength.Cli.Input;
using DayLength.Cli.Output;

namespace DayLength.Cli.Commands;

internal sealed class AddCommand : AddingCommand
{
    private readonly Argument<string> _name = new("name") { Description = "What to call the place." };
    private readonly Argument<string[]> _coordinates = new("coordinates")
    {
        Description = "As copied from a map. Default: those of the tz database's city of that name, with its zone.",
    };
    private readonly Option<string?> _zone;

    public AddCommand(Host host)
        : base(host, "add", "Adds a place to locations.json.", "add Lisbon", "add Potsdam \"52.39, 13.06\" --zone Europe/Berlin")
    {
        Arguments.Add(_name);
        Arguments.Add(_coordinates);
        _zone = AddOption("--zone", "-z", "zone", "Europe/Berlin, UTC or +01:00. Default: the city's, or the one at the top of the file.");
    }

    protected override void Run(ParseResult parsed, Draft draft, Years? years)
    {
        string name = parsed.GetValue(_name)!,
            coordinates = Words(parsed, _coordinates);
        string identifier = Identifiers.FromName(name, draft.Before.Class!.Name);
        Entry? present = draft.Before.Entries.FirstOrDefault(entry => entry.Identifier == identifier);
        City? city = coordinates.Length == 0 && present is null ? FindCity(name) : null;
        Point? point = coordinates.Length > 0 ? ReadPoint(name, coordinates) : city?.Point;
        string? zone = Read(parsed, _zone, text => Forms.Zone(text, point));
        if (present is not null)
        {
            RequireSame(draft, present, point, zone, years);
            Host.Say($"{draft.File} has {Problem.Quote(present.Name)} already, and stays as it is.");
            return;
        }

        zone ??=
            city?.Zone
            ?? draft.Before.Zone
            ?? throw new UsageException($"Give the place's time zone with --zone, or --zone UTC. {Forms.SuggestZone(point!.Value)}");
        var place = new NewPlace(name, point!.Value, zone);
        Years taken = draft.Add([place], years);
        draft.Save();
        Host.Say($"Added {Problem.Quote(name)} to {draft.File}: {place.Point}, in the zone {zone}, with tables for {taken}.");
        if (city is not null)
        {
            Host.Say(Names.Source(city));
        }

        Host.Say($"In C# it is {draft.Before.Class.Name}.{identifier}.");
    }

    private static City FindCity(string name) =>
        Names.City(name)
        ?? throw new UsageException(
            $"{Problem.Quote(name)} is not one of the tz database's cities. Give its coordinates after the name, as \"52.52, 13.40\". "
                + Names.SuggestCity(name)
        );

    private static Point ReadPoint(string name, string coordinates) =>
        coordinates.Any(char.IsDigit)
            ? Reading.Read("The point", coordinates, text => Forms.Pair(text))
            : throw new UsageException($"Put a name of several words in quotes: {Problem.Quote(name + " " + coordinates)}.");

    private static void RequireSame(Draft draft, Entry present, Point? point, string? zone, Years? years)
    {
        if (
            present is not { IsRegion: false, Table: { } table }
            || NewPlace.Rough(point ?? table.Middle) != NewPlace.Rough(table.Middle)
            || (zone ?? present.Zone) != present.Zone
            || (years ?? table.Years) != table.Years
        )
        {
            throw new UsageException(
                $"{draft.File} has another {Problem.Quote(present.Name)}, on line {present.Position.Line + 1}. "
                    + "Change it there, or choose another name."
            );
        }
    }
}
