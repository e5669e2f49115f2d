using DayLength.Builder;
using DayLength.Builder.Text;
using DayLength.Zones;

namespace DayLength.Cli.Input;

/// <summary>The place that a command is about. The solver answers for it, in the zone rules that the generator would compile in.</summary>
internal sealed record Spot(Place Place, string Zone)
{
    /// <summary>The name, or else the coordinates.</summary>
    public string Name => Place.Name.Length > 0 ? Place.Name : Coordinates;

    /// <summary>What the name leaves unsaid.</summary>
    public string Details =>
        (Place.Name.Length > 0 ? Coordinates + ", " : "") + Zone + (Place.Horizon == default ? "" : ", horizon " + Place.Horizon);

    public string Title => $"{Name} ({Details})";

    private string Coordinates => $"{Invariant.Latitude(Place.Latitude)}, {Invariant.Longitude(Place.Longitude)}";

    public static Spot Of(string name, double latitude, double longitude, string zone, Horizon horizon) =>
        new(Live(name, latitude, longitude, horizon, new CompiledZone(Locations.BuildZone(zone).Words)), zone);

    public Place AtLatitude(double latitude) => Live(Place.Name, latitude, Place.Longitude, Place.Horizon, Place.Almanac.Calendar.Zone);

    public DateOnly Today(TimeProvider clock) => DateOnly.FromDateTime(Place.ToLocalTime(clock.GetUtcNow()).DateTime);

    private static Place Live(string name, double latitude, double longitude, Horizon horizon, Zone zone) =>
        new(name, latitude, longitude, horizon, zone);
}
