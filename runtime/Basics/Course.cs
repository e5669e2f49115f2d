using System.Runtime.CompilerServices;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Rises(this Course course) => (course & Course.RisesOnly) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Sets(this Course course) => (course & Course.SetsOnly) != 0;
}
