using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Zones;

namespace DayLength.Tables;

/// <summary>
/// The curves for a run of consecutive years.
/// <code>
/// | first year | last year | noon's bands | the horizon's bands | each twilight's bands |
/// </code>
/// </summary>
internal sealed class Run
{
    /// <summary>
    /// Days stored before and after the years: one for the zone, one for a region's width, and two so that
    /// a search from the first or last moment can see the events of neighbouring days.
    /// </summary>
    public const int Margin = 4;

    /// <summary>Opens a run, and moves <paramref name="at"/> past it.</summary>
    public Run(string words, ref int at, int twilights, Site site, LocalCalendar calendar)
    {
        FirstYear = words[at++];
        LastYear = words[at++];
        int firstDay = FirstDay(FirstYear),
            days = Days(FirstYear, LastYear);
        Noon = new Curve(words, ref at, firstDay, days, site);
        Horizon = new Curve(words, ref at, firstDay, days, site);
        Twilights = new Curve[twilights];
        for (int i = 0; i < twilights; i++)
        {
            Twilights[i] = new Curve(words, ref at, firstDay, days, site);
        }

        SteadyZone = calendar.SteadyZone(FirstYear, LastYear, out int lead);
        Lead = lead;
        Shortcut = SteadyZone is { } zone ? Shortcut.For(Horizon, days, zone, lead) : null;
    }

    public int FirstYear { get; }

    public int LastYear { get; }

    public Curve Noon { get; }

    public Curve Horizon { get; }

    public Curve[] Twilights { get; }

    /// <summary>The place's zone, if each date of these years is <see cref="Lead"/> ahead of its solar day's number.</summary>
    public ZoneShortcut? SteadyZone { get; }

    public int Lead { get; }

    public Shortcut? Shortcut { get; }

    public static int FirstDay(int firstYear) => Gregorian.NewYear(firstYear) - Margin;

    public static int Days(int firstYear, int lastYear) => Gregorian.NewYear(lastYear + 1) + Margin - FirstDay(firstYear);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(int year) => year >= FirstYear && year <= LastYear;

    /// <summary>Whether a day is stored, wherever in a region the site is.</summary>
    public bool Holds(int day) => day > FirstDay(FirstYear) && day < FirstDay(FirstYear) + Days(FirstYear, LastYear) - 1;
}
