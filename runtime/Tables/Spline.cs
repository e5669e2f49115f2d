using System.Runtime.CompilerServices;

namespace DayLength.Tables;

/// <summary>A point on a uniform cubic B-spline: the first of the four knots that shape it, and their weights.</summary>
internal readonly struct Spline
{
    /// <summary>What the four weights add up to: 6 · 2¹³.</summary>
    public const int TotalWeight = 49152;

    /// <summary>A day as a fraction of the tropical year of 365.24219 days, times 2³².</summary>
    public const long YearsPerDay = 11759231;

    private const ulong EvenWords = 0x0000FFFF_0000FFFF;

    // Two weights each, placed so that one product multiplies two knots and adds them in its upper half.
    private readonly ulong _evenWeights;
    private readonly ulong _oddWeights;

    /// <param name="years">Tropical years since the day before the run's first, times 2³².</param>
    /// <param name="yearMask">From <see cref="YearMask"/>.</param>
    /// <param name="knotsPerYear">The density of the knots.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spline(long years, long yearMask, long knotsPerYear)
    {
        long position = (years & yearMask) * knotsPerYear;
        ulong past = (uint)position >> 16, ahead = 65536 - past;
        ulong square = past * past;
        ulong first = ahead * ahead * ahead >> 35;
        ulong second = (1UL << 50) - 3 * square * (ahead + 65536) >> 35;
        ulong fourth = square * past >> 35;
        Knot = (int)(position >> 32);
        _evenWeights = first << 32 | TotalWeight - first - second - fourth;
        _oddWeights = second << 32 | fourth;
    }

    public int Knot { get; }

    /// <summary>A folded curve drops the whole years, so that each year reads the same knots at its own shift.</summary>
    public static long YearMask(bool isFolded) => isFolded ? uint.MaxValue : -1L;

    /// <summary>The weighted sum of four knots, packed as <see cref="Words.Four"/> gives them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sum(ulong knots) => (long)((knots & EvenWords) * _evenWeights + (knots >> 16 & EvenWords) * _oddWeights >> 32);
}
