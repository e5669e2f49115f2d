using DayLength.Builder.Model;
using DayLength.Builder.Reading;
using NodaTime;

namespace DayLength.Builder;

/// <summary>Reads single values in the forms that locations.json takes, so that the tool's options take the same.</summary>
internal static class Forms
{
    /// <param name="longitude">The other coordinate as written, to see whether the two are swapped.</param>
    public static Parsed<double> Latitude(string text, string? longitude = null) => Coordinates.Parse(text, Axis.Latitude, longitude);

    public static Parsed<double> Longitude(string text) => Coordinates.Parse(text, Axis.Longitude);

    public static Parsed<string> Zone(string text) => ZoneNames.Parse(text);

    /// <summary>The rules of a name that <see cref="Zone"/> gave.</summary>
    public static DateTimeZone RulesOf(string zone) => ZoneNames.Rules(zone);

    public static Parsed<IReadOnlyList<YearRun>> YearRuns(string text) => Values.YearRuns(text);

    public static Parsed<HorizonSettings> Horizon(string text) => Values.Horizon(text);

    public static Parsed<double> HeightInMetres(string text) => Values.HeightInMetres(text);

    public static Parsed<IReadOnlyList<int>> Twilight(string text) => Values.Twilight(text);
}
