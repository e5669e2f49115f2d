using DayLength.Basics;

namespace DayLength.Solving;

/// <summary>A <see cref="Passage"/> before it is rounded to whole seconds.</summary>
internal readonly struct ExactPassage(Course course, double from, double until)
{
    public Course Course { get; } = course;

    public double From { get; } = from;

    public double Until { get; } = until;

    public double Seconds => Course == Course.StaysAbove ? Gregorian.SecondsPerDay : Until - From;

    public static int Round(double seconds) => (int)Rounding.Nearest(seconds);

    public Passage Rounded() => new(Course, Round(From), Round(Until));
}
