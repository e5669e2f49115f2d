using DayLength.Answering;
using DayLength.Basics;

namespace DayLength.Scheduling;

/// <summary>Every period in the sun.</summary>
internal sealed class SunWindow : Window
{
    public override int EarliestFromNoon(int reach) => -reach;

    public override int LatestFromNoon(int reach) => reach;

    public override Interval FirstOf(Almanac almanac, int dayNumber, long after, long before) =>
        Sunlight.PeriodAfter(almanac, dayNumber, after) is var period && period.Start < before ? period : default;

    public override string ToString() => nameof(Schedule.InSun);
}
