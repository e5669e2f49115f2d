namespace DayLength.Basics;

/// <summary>
/// The part of a solar day that the Sun spends above an altitude, in whole seconds from 00:00 UT of the
/// day's number. Where one crossing is missing, the day's boundary stands in for it.
/// </summary>
internal readonly struct Passage(Course course, int from, int until)
{
    /// <summary>No end is more seconds from its day's mean noon: 18 hours near a pole, the equation of time, and a tolerance.</summary>
    public const int Reach = 20 * 3600;

    public static Passage Unknown => new(Course.Unknown, 0, 0);

    public Course Course { get; } = course;

    public int From { get; } = from;

    public int Until { get; } = until;

    public int Seconds =>
        Course switch
        {
            Course.StaysBelow => 0,
            Course.StaysAbove => Gregorian.SecondsPerDay,
            _ => Until - From,
        };
}
