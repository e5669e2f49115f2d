using DayLength.Basics;

namespace DayLength;

/// <summary>A stretch of time, from its start up to but not including its end. Immutable; the default is empty.</summary>
public readonly record struct SolarPeriod
{
    /// <summary>The period between two moments.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The end is before the start.</exception>
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    public SolarPeriod(DateTimeOffset start, DateTimeOffset end) =>
        (Start, End) = (start, end >= start ? end : throw Require.Refusal(nameof(end), "The end must not be before the start."));

    /// <summary>The first moment.</summary>
    public DateTimeOffset Start { get; }

    /// <summary>The first moment after the period.</summary>
    public DateTimeOffset End { get; }

    /// <summary>The time that passes, whatever the clocks do.</summary>
    public TimeSpan Length => End - Start;

    /// <summary>For example "2025-01-01 15:34:46 +01:00 to 2025-01-01 20:00:00 +01:00".</summary>
    public override string ToString() => FormattableString.Invariant($"{Start:yyyy-MM-dd HH:mm:ss zzz} to {End:yyyy-MM-dd HH:mm:ss zzz}");
}
