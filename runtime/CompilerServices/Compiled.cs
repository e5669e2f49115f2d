using System.ComponentModel;
using DayLength.Solving;
using DayLength.Tables;
using DayLength.Zones;

namespace DayLength.CompilerServices;

/// <summary>Opens compiled tables. Only generated code should call this.</summary>
/// <remarks>
/// The methods that bring the solver stand apart from those that do not, so that a trimmer can leave it out.
/// Each throws <see cref="NotSupportedException"/> for data in a later format.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Compiled
{
    /// <summary>A location that falls back to the solver.</summary>
    public static Place Place(string name, double latitude, double longitude, Horizon horizon, string zone, string table) =>
        new(name, latitude, longitude, horizon, new CompiledZone(zone), table, default, new Solver(latitude, longitude, horizon));

    /// <summary>A location that has only its tables.</summary>
    public static Place PlaceWithoutSolver(string name, double latitude, double longitude, Horizon horizon, string zone, string table) =>
        new(name, latitude, longitude, horizon, new CompiledZone(zone), table, default, null);

    /// <summary>A region that falls back to the solver.</summary>
    public static Region Region(
        string name,
        double south,
        double north,
        double west,
        double east,
        Horizon horizon,
        string zone,
        string table
    ) =>
        new(name, new Box(south, north, west, east), horizon, new CompiledZone(zone), table, static (latitude, longitude, horizon) =>
            new Solver(latitude, longitude, horizon)
        );

    /// <summary>A region that has only its tables.</summary>
    public static Region RegionWithoutSolver(
        string name,
        double south,
        double north,
        double west,
        double east,
        Horizon horizon,
        string zone,
        string table
    ) => new(name, new Box(south, north, west, east), horizon, new CompiledZone(zone), table, null);
}
