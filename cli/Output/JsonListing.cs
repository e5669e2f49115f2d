namespace DayLength.Cli.Output;

internal static class JsonListing
{
    public static void Write(Listing listing, Host host) =>
        Json.Write(host, listing.Spot, ("days", Json.List(listing.Days.Select(day => Json.Object(listing.Cells(day))))));
}
