using System.Runtime.CompilerServices;
using DayLength.Answering;
using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Skylines;

/// <summary>Answers from a skyline's table where that has the day, and from its solver otherwise.</summary>
internal sealed class SkylineShade(Skyline skyline, SkylineTable? table, ISkylineSolver? solver) : Shade
{
    public override Skyline Skyline => skyline;

    public override Passage EdgeOf(Run? run, int dayNumber, Motion motion) =>
        run is not null && table is not null ? EdgeOf(table.Read(run, dayNumber), motion) : SolvedEdge(dayNumber, motion);

    public override Interval PeriodAfter(Run? run, int dayNumber, long instant) =>
        run is not null && table is not null
            ? PeriodAfter(table.Read(run, dayNumber), dayNumber, instant)
            : SolvedPeriod(dayNumber, instant);

    public override int SecondsOf(Run? run, int dayNumber) =>
        run is not null && table is not null ? SecondsOf(table.Read(run, dayNumber)) : SolvedSeconds(dayNumber);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Passage EdgeOf<TDay>(TDay day, Motion motion)
        where TDay : ISunlitDay
    {
        if (day.Edges == 0)
        {
            return default;
        }

        int edge = (day.Edges - 1) * (int)motion,
            second = day[edge];
        return new(day.Course, second, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval PeriodAfter<TDay>(TDay day, int dayNumber, long instant)
        where TDay : ISunlitDay
    {
        long midnight = Gregorian.Midnight(dayNumber);
        for (int edge = 0; edge < day.Edges; edge += 2)
        {
            if (midnight + day[edge + 1] is var end && end > instant)
            {
                return new(midnight + day[edge], end);
            }
        }

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SecondsOf<TDay>(TDay day)
        where TDay : ISunlitDay
    {
        int seconds = 0;
        for (int edge = 0; edge < day.Edges; edge += 2)
        {
            seconds += day[edge + 1] - day[edge];
        }

        return seconds;
    }

    // These keep the solver's calls out of the methods that read the table, which then need few registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Passage SolvedEdge(int dayNumber, Motion motion) => EdgeOf(Solve(dayNumber), motion);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Interval SolvedPeriod(int dayNumber, long instant) => PeriodAfter(Solve(dayNumber), dayNumber, instant);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SolvedSeconds(int dayNumber) => SecondsOf(Solve(dayNumber));

    private ISunlitDay Solve(int dayNumber) => (solver ?? throw Words.Damaged()).Solve(dayNumber);
}
