using DayLength.Basics;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Zones;

namespace DayLength.Cli.Input;

/// <summary>The place that a command is about. The solver answers for it, in the zone rules that the generator would compile in.</summary>
internal sealed record Spot(Place Place, string Zone)
{
    /// <summary>The name, or else the coordinates.</summary>
    public string Name => Place.Name.Length > 0 ? Place.Name : Coordinates;

    /// <summary>What the name leaves unsaid.</summary>
    public string Details =>
        (Place.Name.Length > 0 ? Coordinates + ", " : "") + Zone + (Place.Horizon == default ? "" : ", horizon " + Place.Horizon);

    public string Title => $"{Name} ({Details})";

    private string Coordinates => new Point(Place.Latitude, Place.Longitude).ToString();

    /// <param name="skyline">Empty for none.</param>
    public static Spot Of(string name, Point point, string zone, Horizon horizon, IReadOnlyList<(double Azimuth, double Altitude)> skyline)
    {
        var place = new Place(name, point.Latitude, point.Longitude, horizon, new CompiledZone(Locations.BuildZone(zone).Words));
        return new(skyline.Count == 0 ? place : place.WithSkyline(new Skyline(skyline)), zone);
    }

    public Place AtLatitude(double latitude) => new(Place.Name, latitude, Place.Longitude, Place.Horizon, Place.Almanac.Calendar.Zone);

    public DateOnly Today(TimeProvider clock) => DateOnly.FromDateTime(Place.ToLocalTime(clock.GetUtcNow()).DateTime);

    /// <summary>A schedule's periods, cut to some dates on the place's clock.</summary>
    public SolarPeriod[] Periods(Schedule schedule, DateSpan dates) =>
        [.. schedule.Periods(Place, StartOf(dates.First), StartOf(dates.Last.AddDays(1)))];

    private DateTimeOffset StartOf(DateOnly date)
    {
        LocalCalendar calendar = Place.Almanac.Calendar;
        long instant = calendar.Zone.FirstInstantShowing(Gregorian.Midnight(date.DayNumber));

        // An offset of over 14 hours cannot be shown on its own date, so there 1600 starts a day late.
        return calendar.ToClock(instant) switch
        {
            { Year: < Gregorian.FirstYear } early => new(Gregorian.ToDateTime(Gregorian.FirstDate), early.Offset),
            var shown => shown,
        };
    }
}
