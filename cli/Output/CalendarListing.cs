using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using static System.FormattableString;

namespace DayLength.Cli.Output;

/// <summary>An iCalendar event for each sunrise, sunset and twilight.</summary>
internal static class CalendarListing
{
    public static void Write(Listing listing, Host host)
    {
        var calendar = new Calendar();
        Place place = listing.Spot.Place;
        foreach (SolarDay day in listing.Days)
        {
            foreach (NamedEvent named in Listing.Daily.Where(named => named.Event != SolarEvent.Noon).Concat(listing.Twilights))
            {
                if (day[named.Event] is { } time)
                {
                    calendar.Events.Add(
                        new CalendarEvent
                        {
                            // The same event keeps its ID, so importing a file again updates it.
                            Uid = Invariant($"daylength_{named.Key}_{day.Number}_{place.Latitude}_{place.Longitude}"),
                            DtStamp = new CalDateTime(host.Clock.GetUtcNow().UtcDateTime),
                            Start = new CalDateTime(time.UtcDateTime),
                            Summary = $"{named.Name}, {Show.Line(listing.Spot.Name)}",
                            Transparency = TransparencyType.Transparent,
                        }
                    );
                }
            }
        }

        host.Output.Write(new CalendarSerializer().SerializeToString(calendar));
    }
}
