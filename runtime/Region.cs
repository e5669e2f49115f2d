using System.Globalization;
using DayLength.Basics;
using DayLength.Solving;
using DayLength.Tables;
using DayLength.Zones;

namespace DayLength;

/// <summary>A box of latitude and longitude whose tables serve every point in it. Immutable and thread-safe.</summary>
public sealed class Region
{
    private readonly Box _box;
    private readonly Horizon _horizon;
    private readonly CompiledZone _zone;
    private readonly string _table;
    private readonly Func<double, double, Horizon, ISolver>? _makeSolver;

    internal Region(
        string name,
        Box box,
        Horizon horizon,
        CompiledZone zone,
        string table,
        Func<double, double, Horizon, ISolver>? makeSolver
    )
    {
        Words.RequireKnownFormat(table);
        (Name, _box, _horizon, _zone, _table, _makeSolver) = (name, box, horizon, zone, table, makeSolver);
    }

    /// <summary>The name as written in locations.json.</summary>
    public string Name { get; }

    /// <summary>Whether a point is in the box, edges included. With fallback off, <see cref="At"/> takes no other.</summary>
    /// <param name="latitude">Degrees north, from −90 to 90.</param>
    /// <param name="longitude">Degrees east, from −180 to 180.</param>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is out of range or not a number.</exception>
    public bool Contains(double latitude, double longitude) => _box.Contains(Require.Latitude(latitude), Require.Longitude(longitude));

    /// <summary>
    /// The place at a point, with the region's zone and horizon. Keep it: making it allocates, and reading it does not.
    /// The live solver answers for a point outside the box.
    /// </summary>
    /// <param name="latitude">Degrees north, from −90 to 90.</param>
    /// <param name="longitude">Degrees east, from −180 to 180.</param>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is out of range, or the point is outside the box and fallback is off.</exception>
    public Place At(double latitude, double longitude)
    {
        bool isInside = Contains(latitude, longitude);
        if (!isInside && _makeSolver is null)
        {
            throw new ArgumentOutOfRangeException(
                latitude < _box.South || latitude > _box.North ? nameof(latitude) : nameof(longitude),
                "The point "
                    + Text(latitude)
                    + ", "
                    + Text(longitude)
                    + " is outside "
                    + Name
                    + " (latitude "
                    + Text(_box.South)
                    + " to "
                    + Text(_box.North)
                    + ", longitude "
                    + Text(_box.West)
                    + " to "
                    + Text(_box.East)
                    + "), which was built with \"fallback\": false. Ask Contains first."
            );
        }

        return new Place(
            Name,
            latitude,
            longitude,
            _horizon,
            _zone,
            isInside ? _table : null,
            isInside ? _box.SiteOf(latitude, longitude) : default,
            _makeSolver?.Invoke(latitude, longitude, _horizon)
        );
    }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private static string Text(double degrees) => degrees.ToString(CultureInfo.InvariantCulture);
}
