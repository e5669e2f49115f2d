using DayLength.Builder.Model;
using DayLength.Builder.Reading;
using DayLength.Builder.Text;
using NodaTime;

namespace DayLength.Builder;

/// <summary>Reads single values in the forms that locations.json takes, so that the tool's options take the same.</summary>
internal static class Forms
{
    /// <param name="longitude">The other coordinate as written, to see whether the two are swapped.</param>
    public static Parsed<double> Latitude(string text, string? longitude = null) => Coordinates.Parse(text, Axis.Latitude, longitude);

    public static Parsed<double> Longitude(string text) => Coordinates.Parse(text, Axis.Longitude);

    /// <inheritdoc cref="Pairs.Parse"/>
    public static Parsed<Point> Pair(string text, bool isLongitudeFirst = false) => Pairs.Parse(text, isLongitudeFirst);

    /// <inheritdoc cref="ZoneNames.Parse"/>
    public static Parsed<string> Zone(string text, Point? place = null, bool suggest = true) => ZoneNames.Parse(text, place, suggest);

    /// <summary>The warning that a file would get for a zone at a place, or null.</summary>
    public static string? DoubtAbout(string zone, Point place, int year) =>
        ZoneDoubts.FarFromSun(zone, place, year) is { } far ? $"{Keys.Longitude} {place.Longitude.Text()} {far.Reason}"
        : ZoneDoubts.NeverChanges(zone, place) is { } fixedOffset ? $"the zone \"{zone}\" {fixedOffset.Reason}"
        : null;

    /// <inheritdoc cref="Cities.Suggestion"/>
    public static string SuggestZone(Point place) => Cities.Suggestion(place);

    /// <summary>The rules of a name that <see cref="Zone"/> gave.</summary>
    public static DateTimeZone RulesOf(string zone) => ZoneNames.Rules(zone);

    public static Parsed<IReadOnlyList<YearRun>> YearRuns(string text) => Values.YearRuns(text);

    public static Parsed<HorizonSettings> Horizon(string text) => Values.Horizon(text);

    public static Parsed<double> HeightInMetres(string text) => Values.HeightInMetres(text);

    public static Parsed<double> Pressure(string text) => Values.Pressure(text);

    public static Parsed<double> Temperature(string text) => Values.Temperature(text);

    public static Parsed<IReadOnlyList<int>> Twilight(string text) => Values.Twilight(text);
}
