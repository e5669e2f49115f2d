using DayLength.Cli.Input;
using static System.FormattableString;

namespace DayLength.Cli.Output;

/// <summary>An iCalendar event for each sunrise, sunset and twilight, and one for all of each polar day or night.</summary>
internal static class CalendarListing
{
    public static void Write(Listing listing, Host host)
    {
        var calendar = new CalendarFile(listing.Spot, host);
        NamedEvent[] events =
        [
            .. Listing.Daily.Where(named => named.Event != SolarEvent.Noon),
            .. listing.OverSkyline,
            .. listing.Twilights,
        ];
        foreach (SolarDay day in listing.Days)
        {
            if (Show.Polar(day.Kind) is { } polar)
            {
                calendar.AddAllDay(Invariant($"polar_{day.Number}"), polar, DateSpan.OfDay(day.Date));
            }

            foreach (NamedEvent named in events)
            {
                if (day[named.Event] is { } time)
                {
                    calendar.Add(Invariant($"{named.Key}_{day.Number}"), named.Name, time);
                }
            }
        }

        calendar.Write();
    }
}
