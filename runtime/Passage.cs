namespace DayLength;

/// <summary>How the Sun passes one altitude in one solar day. The values are stored in tables.</summary>
internal enum Course
{
    StaysBelow = 0,
    RisesOnly = 1,
    SetsOnly = 2,
    RisesAndSets = 3,
    StaysAbove = 4,

    /// <summary>A table has no answer for this day.</summary>
    Unknown = 5,
}

/// <summary>
/// The part of a solar day that the Sun spends above an altitude, in whole seconds from 00:00 UT of the
/// day's number. Where one crossing is missing, the day's boundary stands in for it.
/// </summary>
internal readonly struct Passage(Course course, int from, int until)
{
    public static Passage Unknown => new(Course.Unknown, 0, 0);

    public Course Course { get; } = course;

    public int From { get; } = from;

    public int Until { get; } = until;

    public bool Rises => Course is Course.RisesOnly or Course.RisesAndSets;

    public bool Sets => Course is Course.SetsOnly or Course.RisesAndSets;

    public bool StartsAbove => Course is Course.SetsOnly or Course.StaysAbove;

    public int Seconds => Course switch
    {
        Course.StaysBelow => 0,
        Course.StaysAbove => Gregorian.SecondsPerDay,
        _ => Until - From,
    };
}
