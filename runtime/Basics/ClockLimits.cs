namespace DayLength.Basics;

/// <summary>A rule's earliest and latest clock time, in seconds from the midnight that starts the date.</summary>
/// <remarks>They are kept as given, so that the order in which they are set and replaced makes no difference.</remarks>
internal readonly struct ClockLimits
{
    // Each is a time plus the bias, or zero for none. The latest is negative if it is meant for the night after.
    private const int Bias = Gregorian.SecondsPerDay;

    private readonly int _earliest;
    private readonly int _latest;

    private ClockLimits(int earliest, int latest) => (_earliest, _latest) = (earliest, latest);

    public bool HasAny => (_earliest | _latest) != 0;

    public bool HasOne => _earliest == 0 != (_latest == 0);

    public int? Earliest => _earliest == 0 ? null : _earliest - Bias + (_earliest <= -_latest ? Gregorian.SecondsPerDay : 0);

    public int? Latest => _latest == 0 ? null : (_latest < 0 ? Gregorian.SecondsPerDay - _latest : _latest) - Bias;

    public ClockLimits NotBefore(int seconds) => new(seconds + Bias, _latest);

    /// <param name="seconds">The latest time.</param>
    /// <param name="isNightAfter">Whether it is meant for the next date, together with an earliest time that comes before it.</param>
    public ClockLimits NotAfter(int seconds, bool isNightAfter) => new(_earliest, isNightAfter ? -(seconds + Bias) : seconds + Bias);
}
