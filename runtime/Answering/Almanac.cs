using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Solving;
using DayLength.Tables;
using DayLength.Zones;

namespace DayLength.Answering;

/// <summary>Answers for one place's solar days: from its table where that has an answer, and from the solver otherwise.</summary>
internal sealed class Almanac
{
    public readonly string Name;
    public readonly LocalCalendar Calendar;
    public readonly Sources Sources;

    /// <summary>Millionths of a degree from the equator, to either side.</summary>
    public readonly int FromEquator;

    /// <summary>No event is more seconds from its day's mean noon.</summary>
    public readonly int Reach;

    private readonly Run? _firstRun;

    public Almanac(string name, double latitude, double longitude, Zone zone, in Sources sources)
    {
        (Name, Sources, _firstRun) = (name, sources, sources.Table?.Runs[0]);
        Calendar = new LocalCalendar(zone, longitude);
        FromEquator = Math.Abs(Angle.FromDegrees(latitude));

        // Half a day, the equation of time and a tolerance. Near a pole, the Sun's lowest point strays by six hours more.
        Reach = FromEquator < 85 * Angle.Degree ? 27 * 1800 : 20 * 3600;
    }

    public bool HasTable(int year) => Sources.Table?.IndexOf(year) >= 0;

    /// <summary>The run that covers a year, or null if the solver must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run? RunOfYear(int year) => _firstRun is { } run && run.CoversYear(year) ? run : OtherRunOfYear(year);

    /// <inheritdoc cref="RunOfYear"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run? RunOfDate(int date) => _firstRun is { } run && run.CoversDate(date) ? run : OtherRunOfYear(Gregorian.YearOf(date));

    /// <summary>The run that covers a solar day, or null if the solver must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Run? RunOfDay(int dayNumber) =>
        _firstRun is not { } run ? null
        : run.SurelyCovers(dayNumber) ? run
        : OtherRunOfDay(dayNumber);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SolarDay Day(Run? run, LocalDay localDay)
    {
        if (run is not null && run.Horizon.Read(localDay.Number, Sources.Site) is { Course: < Course.Unknown } passage)
        {
            return new SolarDay(this, localDay, passage, run, solvedNoon: 0);
        }

        SolvedDay solved = Solve(localDay.Number);
        return new SolarDay(this, localDay, solved.Passage, null, solved.Noon);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage PassageOf(int dayNumber, Level level) => PassageOf(RunOfDay(dayNumber), dayNumber, level);

    /// <summary>A passage of which only one time is wanted. The level may be the skyline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage PassageOf(Run? run, int dayNumber, Level level, Motion motion) =>
        level == Level.Skyline && Sources.Shade is { } shade ? shade.EdgeOf(run, dayNumber, motion) : PassageOf(run, dayNumber, level);

    /// <summary>The instant of a day's noon. It comes from where the day's sunrise does.</summary>
    public long Noon(int dayNumber) =>
        Gregorian.Midnight(dayNumber)
        + (
            RunOfDay(dayNumber) is { } run && run.Horizon.Read(dayNumber, Sources.Site).Course < Course.Unknown
                ? run.Noon.Read(dayNumber, Sources.Site).From
                : Solve(dayNumber).Noon
        );

    public long MidnightAfter(int dayNumber) => (Noon(dayNumber) + Noon(dayNumber + 1)) / 2;

    public double LengthChangeSeconds(int dayNumber) =>
        Sources.Solver?.LengthChangeSeconds(dayNumber)
        ?? PassageOf(dayNumber, Level.Horizon).Seconds - PassageOf(dayNumber - 1, Level.Horizon).Seconds;

    // The generator refuses to build a table with gaps for a place that has no solver.
    private ISolver Solver => Sources.Solver ?? throw Words.Damaged();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Passage PassageOf(Run? run, int dayNumber, Level level) =>
        run is not null
        && run.TryCurveOf(level, out Curve curve)
        && curve.Read(dayNumber, Sources.Site) is { Course: < Course.Unknown } passage
            ? passage
            : OtherPassage(dayNumber, level);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolvedDay Solve(int dayNumber) => Solver.Daylight(dayNumber);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Passage OtherPassage(int dayNumber, Level level)
    {
        // Where a region's table leaves a day's sunrise to the solver, it may still have the twilight.
        Run? run = RunOfDay(dayNumber);
        Curve? curve = run?.CurveOf(level);
        return curve?.Read(dayNumber, Sources.Site) is { Course: < Course.Unknown } passage ? passage
            : level == Level.Skyline ? PassageOf(run, dayNumber, Level.Horizon)
            : Sources.Solver is null && curve is null ? throw NoTwilight(level)
            : Solver.Above(dayNumber, level);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Run? OtherRunOfYear(int year)
    {
        Require.Year(year);
        return Sources.Table?.RunCovering(year) ?? (Sources.Solver is null ? throw NoTable(year, nameof(year)) : null);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Run? OtherRunOfDay(int dayNumber)
    {
        Table table = Sources.Table!;
        if (table.RunCovering(Gregorian.NearYear(dayNumber)) is { } likely && likely.SurelyCovers(dayNumber))
        {
            return likely;
        }

        int year = Gregorian.YearOf(Calendar.DateOf(dayNumber));
        Run? run = table.RunCovering(year);
        if (run is not null || Sources.Solver is not null)
        {
            return run;
        }

        // Without a solver, the margin of a neighbouring year's table answers for the days around New Year.
        return Holding(year - 1) ?? Holding(year + 1) ?? throw NoTable(year, "instant");

        Run? Holding(int neighbour) => table.RunCovering(neighbour) is { } near && near.Holds(dayNumber) ? near : null;
    }

    private ArgumentOutOfRangeException NoTable(int year, string parameter) =>
        Require.Refusal(
            parameter,
            Name
                + " has no table for "
                + Require.Text(year)
                + " and was built with \"fallback\": false. Its tables cover "
                + Sources.Table!.YearsText()
                + ". Ask HasTable first, or add the year to locations.json."
        );

    private InvalidOperationException NoTwilight(Level level) =>
        new(
            Name
                + " has no table for an altitude of "
                + Angle.Text(level - Level.ZeroDegrees)
                + " degrees and was built with \"fallback\": false. Add the altitude to \"twilights\" in locations.json."
        );
}
