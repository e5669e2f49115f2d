using System.Globalization;
using DayLength.Builder.Model;
using NodaTime;
using NodaTime.TimeZones;

namespace DayLength.Builder.Settings;

/// <summary>The cities of the tz database. It has no borders, so the nearest one's zone is only ever a suggestion.</summary>
internal static class ZoneCities
{
    /// <summary>
    /// A zone can be far wider than the way to its neighbour's city: Seattle is eight times as far from Los Angeles as from
    /// Vancouver.
    /// </summary>
    private const double NearbyFactor = 10,
        NearbyKilometres = 2000;

    /// <summary>
    /// The year whose rules count as today's. A build never reads the clock, so it is the one after the database's release.
    /// </summary>
    private static readonly int Year = int.Parse(ZoneNames.DatabaseVersion.Substring(0, 4), CultureInfo.InvariantCulture) + 1;

    private static readonly Lazy<City[]> Listed = new(() => [.. TzdbDateTimeZoneSource.Default.ZoneLocations!.Select(ToCity)]);

    private static readonly Lazy<ILookup<string, City>> ByAbbreviation = new(() =>
        All.SelectMany(city => Abbreviations(city).Select(name => (Name: name, City: city)))
            .ToLookup(use => use.Name, use => use.City, StringComparer.OrdinalIgnoreCase)
    );

    public static IReadOnlyList<City> All => Listed.Value;

    /// <summary>Those whose clocks show an abbreviation, such as PST, for some part of the year, or did until lately.</summary>
    public static IEnumerable<City> Using(string abbreviation) => ByAbbreviation.Value[abbreviation];

    public static City Nearest(Point point) => Nearest(point, All)!;

    public static City? Nearest(Point point, IEnumerable<City> cities) =>
        cities.OrderBy(city => point.KilometresTo(city.Point)).FirstOrDefault();

    /// <summary>A zone's offsets in the middle of January and of July.</summary>
    public static (Offset January, Offset July) ClocksOf(string zone) =>
        (IntervalOf(zone, Year, 1).WallOffset, IntervalOf(zone, Year, 7).WallOffset);

    /// <summary>For each kind of clocks around a point but the nearest city's, the nearest city that has them.</summary>
    public static City[] WithOtherClocks(Point point, City nearest, IEnumerable<City> cities)
    {
        double reach = Math.Min(NearbyFactor * point.KilometresTo(nearest.Point), NearbyKilometres);
        return
        [
            .. cities
                .Where(city => point.KilometresTo(city.Point) < reach && ClocksOf(city.Zone) != ClocksOf(nearest.Zone))
                .OrderBy(city => point.KilometresTo(city.Point))
                .GroupBy(city => ClocksOf(city.Zone), (_, same) => same.First()),
        ];
    }

    private static City ToCity(TzdbZoneLocation location) =>
        new(
            location.ZoneId.Split('/').Last().Replace('_', ' '),
            location.CountryName,
            new(Math.Round(location.Latitude, 4), Math.Round(location.Longitude, 4)),
            location.ZoneId
        );

    private static IEnumerable<string> Abbreviations(City city) =>
        Enumerable
            .Range(Year - 2, 3)
            .SelectMany(year => new[] { IntervalOf(city.Zone, year, 1).Name, IntervalOf(city.Zone, year, 7).Name })
            .Where(name => char.IsLetter(name[0]))
            .Distinct();

    private static ZoneInterval IntervalOf(string zone, int year, int month) =>
        ZoneNames.Rules(zone).GetZoneInterval(Instant.FromUtc(year, month, 15, 0, 0));
}
