using static System.FormattableString;

namespace DayLength.Cli.Output;

internal static class TextListing
{
    public static void Write(Listing listing, Host host)
    {
        YearSummary? extremes = listing.Days.Count > 1 ? new(listing.Spot.Place, listing.Days) : null;
        (string Name, SolarDay? Day)[] marks = [("Latest sunrise", extremes?.LatestSunrise), ("Earliest sunset", extremes?.EarliestSunset)];
        (string Name, Func<SolarDay, string> Cell)[] columns =
        [
            ("Date", day => Show.Date(day.Date)),
            .. Listing.Daily.Concat(listing.Twilights).Select(Time),
            ("Length", day => Show.Length(day.Length)),
            ("Change", day => Show.Change(day.LengthChange)),
            .. listing.OverSkyline.Select(Time),
            .. listing.HasSkyline ? [("Sunshine", day => Show.Length(day.Sunshine))] : Array.Empty<(string, Func<SolarDay, string>)>(),
            ("Note", Note),
        ];
        new Report(
            listing.Spot.Title,
            [.. columns.Select(column => column.Name)],
            [.. listing.Days.Select(day => columns.Select(column => column.Cell(day)).ToArray())]
        )
        {
            Notes =
            [
                .. marks.Where(mark => mark.Day is not null).Select(mark => Invariant($"{mark.Name}: {mark.Day!.Value.Date:d MMMM yyyy}")),
            ],
        }.Write(host);

        string Note(SolarDay day)
        {
            string?[] notes =
            [
                Show.Polar(day.Kind) ?? (listing.HasSkyline ? OfSunPeriods(day.SunPeriods.Count) : null),
                .. marks.Where(mark => mark.Day == day).Select(mark => mark.Name),
            ];
            return string.Join(", ", notes.OfType<string>()).ToLowerInvariant();
        }
    }

    private static (string, Func<SolarDay, string>) Time(NamedEvent named) => (named.Name, day => Show.Time(day[named.Event], day));

    private static string? OfSunPeriods(int count) =>
        count switch
        {
            0 => "no sun",
            1 => null,
            _ => Invariant($"in the sun {count} times"),
        };
}
