using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Answering;

/// <summary>
/// Answers for a place's skyline, from the run that covers a day if there is one. A place knows only this class, so a program
/// without skylines is published without their code.
/// </summary>
internal abstract class Shade
{
    public abstract Skyline Skyline { get; }

    /// <summary>A day's course with its first sun, for a rising, or its last; both of the passage's times are that one.</summary>
    public abstract Passage EdgeOf(Run? run, int dayNumber, Motion motion);

    /// <summary>A day's first period in the sun that ends after an instant, or an empty one.</summary>
    public abstract Interval PeriodAfter(Run? run, int dayNumber, long instant);

    /// <summary>The sum of a day's periods.</summary>
    public abstract int SecondsOf(Run? run, int dayNumber);
}
