using static System.FormattableString;

namespace DayLength.Cli.Output;

internal static class TextListing
{
    public static void Write(Listing listing, Host host)
    {
        YearSummary? extremes = listing.Days.Count > 1 ? new(listing.Spot.Place, listing.Days) : null;
        (string Name, SolarDay? Day)[] marks = [("Latest sunrise", extremes?.LatestSunrise), ("Earliest sunset", extremes?.EarliestSunset)];
        NamedEvent[] events = [.. Listing.Daily, .. listing.Twilights];
        new Report(
            listing.Spot.Title,
            ["Date", .. events.Select(named => named.Name), "Length", "Change", "Note"],
            [.. listing.Days.Select(Row)]
        )
        {
            Notes =
            [
                .. marks.Where(mark => mark.Day is not null).Select(mark => Invariant($"{mark.Name}: {mark.Day!.Value.Date:d MMMM yyyy}")),
            ],
        }.Write(host);

        string[] Row(SolarDay day) =>
            [
                Show.Date(day.Date),
                .. events.Select(named => Show.Time(day[named.Event], day)),
                Show.Length(day.Length),
                Show.Change(day.LengthChange),
                string.Join(
                        ", ",
                        marks.Where(mark => mark.Day == day).Select(mark => mark.Name).Prepend(Show.Polar(day.Kind)).OfType<string>()
                    )
                    .ToLowerInvariant(),
            ];
    }
}
