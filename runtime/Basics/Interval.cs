namespace DayLength.Basics;

/// <summary>The instants from a start up to, but not including, an end. The default is empty.</summary>
internal readonly struct Interval(long start, long end)
{
    public readonly long Start = start;
    public readonly long End = end;

    public bool IsEmpty => End <= Start;

    public long Seconds => End - Start;

    public bool Holds(long instant) => Start <= instant && instant < End;
}
