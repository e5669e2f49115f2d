using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Solving;
using DayLength.Tables;
using DayLength.Zones;

namespace DayLength.Answering;

/// <summary>Answers for one place's solar days: from its table where that has an answer, and from the solver otherwise.</summary>
internal sealed class Almanac(string name, LocalCalendar calendar, Table? table, ISolver? solver)
{
    public readonly LocalCalendar Calendar = calendar;

    private readonly Run? _firstRun = table?.FirstRun;

    public bool HasTable(int year) => table?.RunCovering(year) is not null;

    /// <summary>The run that covers a year, or null if the solver must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run? RunOfYear(int year) => _firstRun is { } run && run.Covers(year) ? run : OtherRunOfYear(year);

    /// <summary>The solar day of a date in a year, whose run <see cref="RunOfYear"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SolarDay OnDate(Run? run, int year, int date) =>
        run is { Shortcut: { } shortcut } && shortcut.TryRead(year, date, out int day, out long from, out long until, out int minutes)
            ? new SolarDay(this, run, day, date, Course.RisesAndSets, from, until, minutes, minutes, 0)
            : OnAnyDate(run, year, date);

    public SolarDay Day(Run? run, int day, int date)
    {
        Passage passage = Daylight(ref run, day, out int noon);
        long from = Gregorian.Midnight(day) + passage.From,
            until = Gregorian.Midnight(day) + passage.Until;
        return new SolarDay(this, run, day, date, passage.Course, from, until, Calendar.MinutesAt(from), Calendar.MinutesAt(until), noon);
    }

    /// <summary>The passage that an event is one end of. Noon is both ends of its own.</summary>
    public Passage PassageOf(int day, SolarEvent solarEvent)
    {
        Run? run = RunOfDay(day);
        if (solarEvent.Altitude is int altitude)
        {
            int index = run is null ? -1 : table!.IndexOfTwilight(altitude);
            Passage twilight = index < 0 ? Passage.Unknown : run!.Twilights[index].Read(day);
            return twilight.Course != Course.Unknown ? twilight : (solver ?? throw NoTwilight(altitude)).Above(day, altitude);
        }

        Passage daylight = Daylight(ref run, day, out int noon);
        if (solarEvent.Motion != Motion.Transit)
        {
            return daylight;
        }

        noon = run?.Noon.Read(day).From ?? noon;
        return new Passage(Course.RisesAndSets, noon, noon);
    }

    public double LengthChangeSeconds(int day) =>
        solver?.LengthChangeSeconds(day) ?? PassageOf(day, SolarEvent.Sunrise).Seconds - PassageOf(day - 1, SolarEvent.Sunrise).Seconds;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolarDay OnAnyDate(Run? run, int year, int date)
    {
        if (
            run?.SteadyZone is { } zone
            && zone.TryMinutesThrough(year, date - run.Lead, out int minutes)
            && run.Horizon.Read(date - run.Lead) is { Course: not Course.Unknown } passage
        )
        {
            long midnight = Gregorian.Midnight(date - run.Lead);
            return new SolarDay(
                this,
                run,
                date - run.Lead,
                date,
                passage.Course,
                midnight + passage.From,
                midnight + passage.Until,
                minutes,
                minutes,
                0
            );
        }

        int day = Calendar.FirstDayFrom(date);
        return Calendar.DateOf(day) == date ? Day(run, day, date) : throw Skipped(date);
    }

    /// <summary>The passage above the horizon. If the solver gave it, the run becomes null and noon is set.</summary>
    private Passage Daylight(ref Run? run, int day, out int noon)
    {
        if (run?.Horizon.Read(day) is { Course: not Course.Unknown } passage)
        {
            noon = 0;
            return passage;
        }

        // The generator refuses to build a table with gaps for a place that has no solver.
        run = null;
        return solver!.Daylight(day, out noon);
    }

    private Run? OtherRunOfYear(int year)
    {
        Require.Year(year);
        return table?.RunCovering(year) ?? (solver is null ? throw NoTable(year, nameof(year)) : null);
    }

    private Run? RunOfDay(int day)
    {
        if (table is null)
        {
            return null;
        }

        int year = Gregorian.ToDateTime(Calendar.DateOf(day)).Year;
        Run? run = table.RunCovering(year);
        if (run is not null || solver is not null)
        {
            return run;
        }

        // Without a solver, the margin of a neighbouring year's table answers for the days around New Year.
        return Holding(year - 1) ?? Holding(year + 1) ?? throw NoTable(year, "instant");

        Run? Holding(int neighbour) => table.RunCovering(neighbour) is { } near && near.Holds(day) ? near : null;
    }

    private ArgumentOutOfRangeException NoTable(int year, string parameter) =>
        new(
            parameter,
            name
                + " has no table for "
                + Require.Text(year)
                + " and was built with \"fallback\": false. Its tables cover "
                + table!.YearsText()
                + ". Ask HasTable first, or add the year to locations.json."
        );

    private InvalidOperationException NoTwilight(int altitude) =>
        new(
            name
                + " has no table for an altitude of "
                + SolarEvent.DegreesText(altitude)
                + " degrees and was built with \"fallback\": false. Add the altitude to \"twilights\" in locations.json."
        );

    private static ArgumentOutOfRangeException Skipped(int day) =>
        new(
            nameof(day),
            Gregorian.Text(day)
                + " has no solar day here: the time zone skipped that date, or its mean solar noon, when the clocks changed."
        );
}
