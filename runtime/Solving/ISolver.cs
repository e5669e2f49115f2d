using DayLength.Basics;

namespace DayLength.Solving;

/// <summary>
/// What a <see cref="Place"/> asks when it has no table. The place knows only this interface, so a program
/// that never makes a <see cref="Solver"/> is published without one.
/// </summary>
internal interface ISolver
{
    /// <summary>The passage above the place's horizon, and noon, from one working of the Sun's position.</summary>
    Passage Daylight(int day, out int noon);

    /// <summary>The passage above an altitude in millionths of a degree.</summary>
    Passage Above(int day, int altitude);

    /// <summary>The day's length less that of the day before, unrounded.</summary>
    double LengthChangeSeconds(int day);
}
