namespace DayLength;

/// <summary>Where a day's sunrise, noon and sunset came from.</summary>
public enum SolarSource
{
    /// <summary>A table compiled from locations.json.</summary>
    Table,

    /// <summary>The live solver.</summary>
    Solver,
}
