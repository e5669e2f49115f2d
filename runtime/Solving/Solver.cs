using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Solving;

/// <summary>Solves days for one place. It keeps nothing between calls.</summary>
internal sealed class Solver(double latitude, double longitude, Horizon horizon) : ISolver
{
    private readonly Observer _observer = new(latitude, longitude);
    private readonly Level _horizon = new(horizon);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Passage Daylight(int day, out int noon)
    {
        var path = new SunPath(new Sun(day), _observer, _horizon);
        noon = ExactPassage.Round(path.Noon);
        return path.Solve().Rounded();
    }

    public Passage Above(int day, int altitude) => new SunPath(new Sun(day), _observer, new Level(altitude)).Solve().Rounded();

    public double LengthChangeSeconds(int day) => ExactDaylight(day).Seconds - ExactDaylight(day - 1).Seconds;

    public ExactPassage ExactDaylight(int day) => new SunPath(new Sun(day), _observer, _horizon).Solve();
}
