namespace DayLength.Tables;

/// <summary>Where a place lies within its table. A location's table has only the default site.</summary>
/// <param name="north">From 0 at the box's southern edge to <see cref="BoxHeight"/> at its northern, times 2¹⁶.</param>
/// <param name="delay">How much later the Sun comes here than on the box's middle meridian, in seconds times 2⁸.</param>
internal readonly struct Site(long north, int delay)
{
    public const int BoxHeight = 32768;
    public const int NorthBits = 16;
    public const int DelayBits = 8;

    public long North { get; } = north;

    public int Delay { get; } = delay;
}
