namespace DayLength.Basics;

/// <summary>What a rule follows through the day.</summary>
internal enum Motion
{
    Rising,
    Setting,
    Noon,
    Midnight,
    Clock,
}
