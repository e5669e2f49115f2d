using DayLength.Solving;

namespace DayLength.Skylines;

/// <summary>Solves days under one skyline. Thread-safe: a race only repeats the work.</summary>
internal sealed class SkylineSolver(Observer observer, Skyline skyline, double refractionScale) : ISkylineSolver
{
    // A day's first sun, last sun and periods are asked for one by one, and a schedule looks at its neighbours too.
    private readonly SunlitDay?[] _recent = new SunlitDay?[4];
    private Ridge? _ridge;

    ISunlitDay ISkylineSolver.Solve(int dayNumber) =>
        Volatile.Read(ref _recent[dayNumber & 3]) is { } known && known.Number == dayNumber ? known : Remember(Solve(dayNumber));

    public SunlitDay Solve(int dayNumber)
    {
        if (Volatile.Read(ref _ridge) is not { } ridge)
        {
            Volatile.Write(ref _ridge, ridge = new(skyline, refractionScale));
        }

        return new EdgeSearch(observer, ridge, dayNumber).Run();
    }

    private SunlitDay Remember(SunlitDay day)
    {
        Volatile.Write(ref _recent[day.Number & 3], day);
        return day;
    }
}
