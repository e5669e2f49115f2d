using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace DayLength.Cli.Output;

internal static class JsonListing
{
    // The default encoder would write the + of every offset as \u002B.
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(Listing listing, Host host)
    {
        Place place = listing.Spot.Place;
        var json = new JsonObject
        {
            ["name"] = place.Name.Length > 0 ? place.Name : null,
            ["latitude"] = place.Latitude,
            ["longitude"] = place.Longitude,
            ["zone"] = listing.Spot.Zone,
            ["days"] = new JsonArray([.. listing.Days.Select(day => Day(day, listing))]),
        };
        host.Output.WriteLine(json.ToJsonString(Readable));
    }

    private static JsonObject Day(SolarDay day, Listing listing) =>
        new(listing.Cells(day).Select(cell => KeyValuePair.Create(cell.Key, cell.Value)));
}
