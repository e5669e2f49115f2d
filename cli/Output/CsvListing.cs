using DayLength.Generator;

namespace DayLength.Cli.Output;

/// <summary>No cell holds a user's text, so none needs quotes and no spreadsheet can take one for a formula.</summary>
internal static class CsvListing
{
    public static void Write(Listing listing, Host host)
    {
        Line([
            "date",
            .. Listing.Daily.Select(named => named.Key),
            "length_seconds",
            "change_seconds",
            "kind",
            .. listing.Twilights.Select(named => named.Key),
        ]);
        listing.Days.ForEach(day =>
            Line([
                Show.Date(day.Date),
                .. Listing.Daily.Select(named => Show.Iso(day[named.Event])),
                Show.Seconds(day.Length).Text(),
                Show.Seconds(day.LengthChange).Text(),
                day.Kind.ToString(),
                .. listing.Twilights.Select(named => Show.Iso(day[named.Event])),
            ])
        );

        void Line(string?[] cells) => host.Output.WriteLine(string.Join(',', cells));
    }
}
