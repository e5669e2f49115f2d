using DayLength.Basics;
using DayLength.Solving;
using DayLength.Zones;

namespace DayLength;

/// <summary>All that the command-line tool needs of the runtime beyond its public API. cli/BannedSymbols.txt keeps it to this door.</summary>
internal static class ToolAccess
{
    public const int FirstYear = Gregorian.FirstYear, LastYear = Gregorian.LastYear;

    /// <summary>A place that the solver answers for, under zone rules that the builder compiled.</summary>
    public static Place Place(string name, double latitude, double longitude, Horizon horizon, string zoneRules) =>
        new(name, latitude, longitude, horizon, new CompiledZone(zoneRules));

    public static Place AtLatitude(Place place, double latitude) =>
        new(place.Name, latitude, place.Longitude, place.Horizon, place.DayLookup.Calendar.Zone);

    /// <summary>The first moment of a date on a place's clocks. Dates count from 1 January 0001.</summary>
    public static DateTimeOffset StartOfDate(Place place, int date)
    {
        LocalCalendar calendar = place.DayLookup.Calendar;
        DateTimeOffset shown = calendar.ToClock(calendar.Zone.FirstInstantShowing(Gregorian.Midnight(date)));

        // An offset of over 14 hours cannot be shown on its own date, so there 1600 starts a day late.
        return shown.Year < FirstYear ? new(Gregorian.ToDateTime(Gregorian.FirstDate), shown.Offset) : shown;
    }

    /// <summary>What a place's clocks show at a moment, in seconds from the midnight that starts a day's date.</summary>
    public static long SecondsOnClock(Place place, SolarDay day, DateTimeOffset moment) =>
        Gregorian.Instant(moment)
        + (60 * place.DayLookup.Calendar.Zone.MinutesAt(Gregorian.Instant(moment)))
        - Gregorian.Midnight(place.DayLookup.Calendar.DateOf(day.Number));

    /// <summary>Whether the Sun spends a whole day below the threshold of an event.</summary>
    public static bool StaysBelow(Place place, SolarDay day, SolarEvent solarEvent) =>
        place.DayLookup.RiseAndSetOf(day.Number, solarEvent.Threshold).Crossings == Crossings.StaysBelow;

    /// <summary>The solver's unrounded times, in seconds from 00:00 UT of a day's number, and the seconds of daylight.</summary>
    public static (double? Sunrise, double? Sunset, double Length) SolveExactly(Place place, int dayNumber)
    {
        ExactRiseAndSet exact = new Solver(place.Latitude, place.Longitude, place.Horizon).ExactDaylight(dayNumber);
        return (exact.Crossings.Rises() ? exact.From : null, exact.Crossings.Sets() ? exact.Until : null, exact.Seconds);
    }

    /// <summary>Unlike its date, a day's number never skips or repeats.</summary>
    public static int NumberOf(SolarDay day) => day.Number;

    public static IReadOnlyList<DaySpan> SpansWithoutSun(SolarYear year) =>
        YearSummary.Spans([.. year], day => day.Sunshine == TimeSpan.Zero);

    /// <summary>The extremes of consecutive days, which need not make a year.</summary>
    public static YearSummary Summarize(Place place, List<SolarDay> days) => new(place, days);

    /// <summary>The altitude of the Sun's centre on a horizon.</summary>
    public static double DegreesOf(Horizon horizon) => horizon.Degrees;

    /// <summary>Millionths of a degree as degrees, with no more decimals than they need.</summary>
    public static string DegreesText(int angle) => Angle.Text(angle);
}
