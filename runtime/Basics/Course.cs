namespace DayLength.Basics;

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

internal static class CourseExtensions
{
    // The low two bits of every known course say which crossings it has.
    public static bool Rises(this Course course) => (course & Course.RisesOnly) != 0;

    public static bool Sets(this Course course) => (course & Course.SetsOnly) != 0;

    public static bool StartsAbove(this Course course) => course is Course.SetsOnly or Course.StaysAbove;
}
