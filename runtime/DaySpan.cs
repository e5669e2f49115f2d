namespace DayLength;

/// <summary>Consecutive solar days. Immutable; the default is empty.</summary>
public readonly record struct DaySpan
{
    internal DaySpan(SolarDay first, SolarDay last) => (First, Last, Count) = (first, last, last.Number - first.Number + 1);

    /// <summary>The first day.</summary>
    public SolarDay First { get; }

    /// <summary>The last day, which is part of the span.</summary>
    public SolarDay Last { get; }

    /// <summary>The number of days.</summary>
    public int Count { get; }
}
