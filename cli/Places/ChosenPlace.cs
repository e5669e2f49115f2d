using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Cli.Options;

namespace DayLength.Cli.Places;

/// <summary>The place that a command is about. The solver answers for it, in the zone rules that the generator would compile in.</summary>
internal sealed record ChosenPlace(Place Place, string Zone)
{
    /// <summary>The entry that lends its skyline and its window, or null.</summary>
    public Entry? Entry { get; init; }

    public WindowSettings? Window => Entry?.Table!.Window;

    /// <summary>Whether anything but the horizon hides the Sun.</summary>
    public bool IsShaded => Place.Skyline is not null || Window is not null;

    /// <summary>The name, or else the coordinates.</summary>
    public string Name => Place.Name.Length > 0 ? Place.Name : Coordinates;

    /// <summary>What the name leaves unsaid.</summary>
    public string Details =>
        (Place.Name.Length > 0 ? Coordinates + ", " : "") + Zone + (Place.Horizon == default ? "" : ", horizon " + Place.Horizon);

    public string Title => $"{Name} ({Details})";

    private string Coordinates => new Point(Place.Latitude, Place.Longitude).ToString();

    public static ChosenPlace Of(string name, Point point, string zone, Horizon horizon, Entry? entry)
    {
        Place place = ToolAccess.Place(name, point.Latitude, point.Longitude, horizon, LocationsBuilder.BuildZone(zone).Words);
        return new(entry?.Table!.WithSkylineAndWindow(place) ?? place, zone) { Entry = entry };
    }

    /// <summary>Refuses an entry whose skyline or window is being ignored. Call it before giving an answer that depends on them.</summary>
    public static void RequireSkyline(Entry? entry)
    {
        if (entry?.SkylineProblem is { } problem)
        {
            throw new UsageException($"The answer depends on what hides the Sun, so first put this right: {problem}");
        }
    }

    /// <inheritdoc cref="RequireSkyline(Entry)"/>
    public void RequireSkyline() => RequireSkyline(Entry);

    /// <summary>Whether a listing is to say when the place is in the sun. Refuses if only a part of what hides the Sun is known.</summary>
    public bool ListsSunshine()
    {
        if (IsShaded)
        {
            RequireSkyline();
        }

        return IsShaded;
    }

    public DateOnly Today(TimeProvider clock) => DateOnly.FromDateTime(Place.ToLocalTime(clock.GetUtcNow()).DateTime);

    /// <summary>A schedule's periods, cut to some dates on the place's clock.</summary>
    public SolarPeriod[] Periods(Schedule schedule, DateSpan dates) =>
        [.. schedule.Periods(Place, StartOf(dates.First), StartOf(dates.Last.AddDays(1)))];

    private DateTimeOffset StartOf(DateOnly date) => ToolAccess.StartOfDate(Place, date.DayNumber);
}
