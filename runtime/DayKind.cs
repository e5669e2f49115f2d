namespace DayLength;

/// <summary>Which of sunrise and sunset a solar day has.</summary>
public enum DayKind
{
    /// <summary>The Sun rises and sets.</summary>
    Normal,

    /// <summary>The Sun rises and stays up: polar day begins.</summary>
    RiseOnly,

    /// <summary>The Sun is already up, and sets: polar day ends.</summary>
    SetOnly,

    /// <summary>The Sun is up all day.</summary>
    PolarDay,

    /// <summary>The Sun is down all day.</summary>
    PolarNight,
}
