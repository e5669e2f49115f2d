using System.CommandLine;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Cli.Input;

namespace DayLength.Cli.Commands;

/// <summary>A command about one place: a name from locations.json, or coordinates.</summary>
internal abstract class PlaceCommand : ToolCommand
{
    private readonly Argument<string?> _name = new("place")
    {
        Description = "A name from locations.json. For a region, add --lat and --lon.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string?> _file = new("--file")
    {
        Description = "The locations file. Default: the nearest locations.json, here or above.",
        HelpName = "path",
    };
    private readonly Option<string?> _latitude = new("--lat", "-l")
    {
        Description = "Degrees north: 52.2, -33.9 or 52°12′N.",
        HelpName = "degrees",
    };
    private readonly Option<string?> _longitude = new("--lon", "-g")
    {
        Description = "Degrees east: 20.9, -74 or 20°54′E.",
        HelpName = "degrees",
    };
    private readonly Option<string?> _zone = new("--zone", "-z")
    {
        Description = "Europe/Warsaw, UTC or +01:00. Default: UTC, with a warning.",
    };
    private readonly Option<string?> _horizon = new("--horizon") { Description = "standard, upperLimb, geometric, or degrees." };
    private readonly Option<string?> _height = new("--height")
    {
        Description = "Height above the surrounding land or sea.",
        HelpName = "metres",
    };

    protected PlaceCommand(Host host, string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Host = host;
        Arguments.Add(_name);
        Array.ForEach([_latitude, _longitude, _zone, _horizon, _height, _file], Options.Add);
    }

    protected Host Host { get; }

    protected sealed override int Run(ParseResult parsed)
    {
        List<string> warnings = [];
        Run(parsed, ReadSpot(parsed, warnings));
        warnings.ForEach(Host.Errors.WriteLine);
        return 0;
    }

    protected abstract void Run(ParseResult parsed, Spot spot);

    protected Option<string?> AddOption(string name, string alias, string helpName, string description)
    {
        var option = new Option<string?>(name, alias) { Description = description, HelpName = helpName };
        Options.Add(option);
        return option;
    }

    private static T? Read<T>(ParseResult parsed, Option<string?> option, Func<string, Parsed<T>> parse, T? otherwise) =>
        parsed.GetValue(option) is { } text ? Reading.Read(option.Name, text, parse) : otherwise;

    private Spot ReadSpot(ParseResult parsed, List<string> warnings)
    {
        string? name = parsed.GetValue(_name),
            latitudeText = parsed.GetValue(_latitude),
            longitudeText = parsed.GetValue(_longitude);
        if (name is ['-', '-', ..])
        {
            throw new UsageException($"{name} is not an option of this command. See daylength --help.");
        }

        Entry? entry = name is null ? null : LocationsFile.Find(Host, parsed.GetValue(_file), name);
        if (
            entry is { IsRegion: false }
                ? latitudeText is not null || longitudeText is not null
                : latitudeText is null || longitudeText is null
        )
        {
            throw new UsageException(
                entry is null ? "Give a place: a name from locations.json, or both --lat and --lon."
                : entry.IsRegion ? $"{entry.Label} is a box. Choose a point in it with --lat and --lon."
                : $"{entry.Label} has its own coordinates. Give the name, or --lat and --lon."
            );
        }

        double latitude = Read(
            parsed,
            _latitude,
            text => Forms.Latitude(text, longitudeText),
            entry?.Table!.Box.South ?? 0
        );
        double longitude = Read(parsed, _longitude, Forms.Longitude, entry?.Table!.Box.West ?? 0);
        string? zone = Read(parsed, _zone, Forms.Zone, entry?.Zone);
        HorizonSettings inherited = entry?.Table!.Horizon ?? HorizonSettings.Standard;
        HorizonSettings horizon = Read(parsed, _horizon, Forms.Horizon, inherited)! with
        {
            Metres = Read(parsed, _height, Forms.HeightInMetres, inherited.Metres),
            Pressure = inherited.Pressure,
            Temperature = inherited.Temperature,
        };
        if (zone is null)
        {
            warnings.Add("daylength: warning: without --zone, dates and times are in UTC.");
        }

        return Spot.Of(entry?.Name ?? "", latitude, longitude, zone ?? "UTC", horizon.ToHorizon());
    }
}
