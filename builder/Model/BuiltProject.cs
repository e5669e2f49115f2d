namespace DayLength.Builder.Model;

/// <summary>All that an emitter needs: each class with its entries' compiled data, and every problem found on the way.</summary>
internal sealed record BuiltProject(IReadOnlyList<BuiltClass> Classes, IReadOnlyList<Problem> Problems);

internal sealed record BuiltClass(ClassSettings Settings, BuiltEntry[] Members, BuiltSchedule[] Schedules);

/// <summary>A finished table.</summary>
/// <param name="WorstErrorSeconds">The largest difference from the solver that reading it back showed.</param>
/// <param name="Failure">Why the table must not be used, or null.</param>
internal sealed record BuiltTable(TableSettings Settings, string Words, int WorstErrorSeconds, EquatableArray<Gap> Gaps, string? Failure)
{
    /// <summary>The skyline and the periods in the sun, which are a string of their own; null without a skyline or a window.</summary>
    public string? SkylineWords { get; init; }

    /// <summary>Whether the failure is the entry's, not a fault in DayLength.</summary>
    public bool IsRefused { get; init; }

    public int Bytes => 2 * (Words.Length + (SkylineWords?.Length ?? 0));
}

/// <summary>The days that a band of a region leaves to the solver.</summary>
/// <param name="Altitude">The twilight, or null for sunrise and sunset.</param>
/// <param name="Dates">Those of one year.</param>
internal sealed record Gap(int? Altitude, double South, double North, string Dates);

/// <summary>A zone's name with its compiled rules.</summary>
internal sealed record ZoneRules(string Name, string Words);

/// <summary>An entry with its compiled data; without, if it has an error.</summary>
internal sealed record BuiltEntry(Entry Entry, BuiltTable? Table, ZoneRules? Zone);
