namespace DayLength.Basics;

/// <summary>What a rule follows through the day.</summary>
internal enum Motion
{
    // These two number the bits of a course.
    Rising,
    Setting,
    Noon,
    Midnight,
    Clock,
}
