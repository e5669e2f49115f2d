using System.Globalization;
using DayLength.Builder.Building;
using DayLength.Builder.Model;
using DayLength.Builder.Packing;
using DayLength.Builder.Settings;
using DayLength.CompilerServices;
using DayLength.Zones;
using static System.FormattableString;

namespace DayLength.Tests;

/// <summary>Builds places and regions as the generator does, without compiling C#.</summary>
internal static class Make
{
    private static readonly TableCache Cache = new();

    public static BuiltTable Table(string list, string keys) => Built(list, keys).Table;

    /// <param name="more">Further keys, each after a comma.</param>
    public static Place Place(double latitude, double longitude, string zone, object years, string more = "")
    {
        (Entry entry, BuiltTable table) = Built(
            "locations",
            Invariant($""" "lat": {latitude}, "lon": {longitude}, "tz": "{zone}", "years": "{years}" {more}""")
        );
        Func<string, double, double, Horizon, string, string, Place> open = entry.Fallback ? Compiled.Place : Compiled.PlaceWithoutSolver;
        Place place = open(
            entry.Name,
            latitude,
            longitude,
            table.Settings.Horizon.ToHorizon(),
            ZoneWriter.Write(entry.Zone).Words,
            table.Words
        );
        if (table.Settings.Window is { } window)
        {
            Func<Place, string, bool, double, double, double, double, double, Place> with = entry.Fallback
                ? Compiled.WithWindow
                : Compiled.WithWindowWithoutSolver;
            bool hasSkyline = table.Settings.Skyline.Count > 0;
            return with(place, table.SkylineWords, hasSkyline, window.Facing, window.Tilt, window.Left, window.Right, window.Overhang);
        }

        return table.SkylineWords is null ? place
            : entry.Fallback ? Compiled.WithSkyline(place, table.SkylineWords)
            : Compiled.WithSkylineWithoutSolver(place, table.SkylineWords);
    }

    /// <summary>A place in a compiled zone that the solver answers for.</summary>
    public static Place Live(double latitude, double longitude, string zone, Horizon horizon = default) =>
        new("", latitude, longitude, horizon, new CompiledZone(ZoneWriter.Write(ZoneNames.Parse(zone).Value).Words));

    public static Region Region(double south, double north, double west, double east, string zone, object years, string more = "")
    {
        (Entry entry, BuiltTable table) = Built(
            "regions",
            Invariant($""" "south": {south}, "north": {north}, "west": {west}, "east": {east}, "tz": "{zone}", "years": "{years}" {more}""")
        );
        Func<string, double, double, double, double, Horizon, string, string, Region> open = entry.Fallback
            ? Compiled.Region
            : Compiled.RegionWithoutSolver;
        return open(
            entry.Name,
            south,
            north,
            west,
            east,
            table.Settings.Horizon.ToHorizon(),
            ZoneWriter.Write(entry.Zone).Words,
            table.Words
        );
    }

    public static DateTimeOffset Time(string text) => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture);

    private static (Entry Entry, BuiltTable Table) Built(string list, string keys)
    {
        SettingsFile file = SettingsReader.Read("test.json", $$"""{ "{{list}}": [{ "name": "Test", {{keys}} }] }""");
        Assert.DoesNotContain(file.Problems, problem => problem.IsError);
        BuiltTable table = Cache.Get(file.Entries[0].Table, default);
        Assert.True(table.Failure is null, keys + ": " + table.Failure);
        return (file.Entries[0], table);
    }
}
