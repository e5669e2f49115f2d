using DayLength.Basics;

namespace DayLength.Solving;

/// <summary>Solves days for one place. It keeps nothing between calls.</summary>
internal sealed class Solver(Observer observer, Threshold horizon) : ISolver
{
    private readonly Observer _observer = observer;

    public Solver(double latitude, double longitude, Horizon horizon)
        : this(new Observer(latitude, longitude), new Threshold(horizon)) { }

    public SolvedDay Daylight(int dayNumber)
    {
        var path = new SunPath(new Sun(dayNumber), _observer, horizon);
        return new(path.Solve().Rounded(), ExactPassage.Round(path.Noon));
    }

    public Passage Above(int dayNumber, Level level) => new SunPath(new Sun(dayNumber), _observer, ThresholdOf(level)).Solve().Rounded();

    public int LastQuietDay(int dayNumber, Level level, int direction)
    {
        // Each leap lands much nearer to the crossing. After a short one, another would gain nothing.
        Threshold threshold = ThresholdOf(level);
        for (int leaps = 0, days = int.MaxValue; leaps < 6 && days > 6; leaps++)
        {
            days = new SunPath(new Sun(dayNumber), _observer, threshold).QuietDays(direction);
            dayNumber += days * direction;
        }

        return dayNumber;
    }

    public double LengthChangeSeconds(int dayNumber) => ExactDaylight(dayNumber).Seconds - ExactDaylight(dayNumber - 1).Seconds;

    public ExactPassage ExactDaylight(int dayNumber) => new SunPath(new Sun(dayNumber), _observer, horizon).Solve();

    private Threshold ThresholdOf(Level level) => level == Level.Horizon ? horizon : new Threshold(level - Level.ZeroDegrees);
}
