using System.Collections.ObjectModel;
using DayLength.Basics;
using DayLength.Solving;

namespace DayLength;

/// <summary>The extremes and seasons of one year at one place. Immutable and thread-safe.</summary>
/// <remarks>
/// Extremes are decided on the solver's unrounded times, and a tie goes to the earlier day. Early and late go by the
/// local clock, counted from the midnight that starts the day's date: a sunset at 00:04 is later than one at 23:59.
/// </remarks>
public sealed class YearSummary
{
    /// <param name="place">The place of the days.</param>
    /// <param name="days">Consecutive days: a year, or any span that the command-line tool lists.</param>
    internal YearSummary(Place place, List<SolarDay> days)
    {
        var solver = new Solver(place.Latitude, place.Longitude, place.Horizon);
        var exact = new ExactRiseAndSet[days.Count + 1];
        for (int i = 0; i < exact.Length; i++)
        {
            exact[i] = solver.ExactDaylight(days[0].Number - 1 + i);
        }

        (EarliestSunrise, LatestSunrise) = Extremes(days, i => OnClock(i, days[i].Sunrise, exact[i + 1].From));
        (EarliestSunset, LatestSunset) = Extremes(days, i => OnClock(i, days[i].Sunset, exact[i + 1].Until));
        (SolarDay? shortest, SolarDay? longest) = Extremes(days, i => Math.Min(exact[i + 1].Seconds, LongestWithACrossing(i)));
        (SolarDay? loss, SolarDay? gain) = Extremes(days, i => exact[i + 1].Seconds - exact[i].Seconds);
        (ShortestDay, LongestDay, FastestLoss, FastestGain) = (shortest!.Value, longest!.Value, loss!.Value, gain!.Value);
        PolarDays = Spans(days, day => day.Kind == DayKind.PolarDay);
        PolarNights = Spans(days, day => day.Kind == DayKind.PolarNight);
        (MarchEquinox, JuneSolstice, SeptemberEquinox, DecemberSolstice) = (Season(0), Season(1), Season(2), Season(3));

        double? OnClock(int i, DateTimeOffset? shown, double seconds) =>
            seconds + shown?.Offset.TotalSeconds + Gregorian.Midnight(days[i].Number - place.DayLookup.Calendar.DateOf(days[i].Number));

        // Near a pole a solar day can outlast 24 hours; a day of polar day still counts as the longest.
        double LongestWithACrossing(int i) => Gregorian.SecondsPerDay - (days[i].Kind == DayKind.PolarDay ? 0 : 1);

        DateTimeOffset Season(int quarter) => place.DayLookup.Calendar.ToClock(Seasons.Start(days[0].Year, quarter));
    }

    /// <summary>The day of the earliest sunrise, or null if the Sun never rises.</summary>
    public SolarDay? EarliestSunrise { get; }

    /// <summary>The day of the latest sunrise, or null if the Sun never rises.</summary>
    public SolarDay? LatestSunrise { get; }

    /// <summary>The day of the earliest sunset, or null if the Sun never sets.</summary>
    public SolarDay? EarliestSunset { get; }

    /// <summary>The day of the latest sunset, or null if the Sun never sets.</summary>
    public SolarDay? LatestSunset { get; }

    /// <summary>The longest day; where there is polar day, its first.</summary>
    public SolarDay LongestDay { get; }

    /// <summary>The shortest day; where there is polar night, its first.</summary>
    public SolarDay ShortestDay { get; }

    /// <summary>The day with the greatest <see cref="SolarDay.LengthChange"/>.</summary>
    public SolarDay FastestGain { get; }

    /// <summary>The day with the most negative <see cref="SolarDay.LengthChange"/>.</summary>
    public SolarDay FastestLoss { get; }

    /// <summary>The spans of <see cref="DayKind.PolarDay"/>, cut at the year's ends.</summary>
    public IReadOnlyList<DaySpan> PolarDays { get; }

    /// <summary>The spans of <see cref="DayKind.PolarNight"/>, cut at the year's ends.</summary>
    public IReadOnlyList<DaySpan> PolarNights { get; }

    /// <summary>When the Sun's apparent longitude is 0°, within a minute.</summary>
    public DateTimeOffset MarchEquinox { get; }

    /// <summary>When the Sun's apparent longitude is 90°, within a minute.</summary>
    public DateTimeOffset JuneSolstice { get; }

    /// <summary>When the Sun's apparent longitude is 180°, within a minute.</summary>
    public DateTimeOffset SeptemberEquinox { get; }

    /// <summary>When the Sun's apparent longitude is 270°, within a minute.</summary>
    public DateTimeOffset DecemberSolstice { get; }

    private static (SolarDay? Least, SolarDay? Greatest) Extremes(List<SolarDay> days, Func<int, double?> measure)
    {
        SolarDay? least = null,
            greatest = null;
        double low = double.MaxValue,
            high = double.MinValue;
        for (int i = 0; i < days.Count; i++)
        {
            if (measure(i) is double value)
            {
                (least, low) = value < low ? (days[i], value) : (least, low);
                (greatest, high) = value > high ? (days[i], value) : (greatest, high);
            }
        }

        return (least, greatest);
    }

    internal static ReadOnlyCollection<DaySpan> Spans(List<SolarDay> days, Func<SolarDay, bool> belongs)
    {
        var spans = new List<DaySpan>();
        for (int i = 0, first = 0; i < days.Count; i++)
        {
            if (!belongs(days[i]))
            {
                first = i + 1;
            }
            else if (i + 1 == days.Count || !belongs(days[i + 1]))
            {
                spans.Add(new DaySpan(days[first], days[i]));
            }
        }

        return spans.AsReadOnly();
    }
}
