using DayLength.Basics;

namespace DayLength.Tables;

/// <summary>
/// The words that open a curve.
/// <code>
/// | north | length: 2 | shape | knots a cycle | unit | step | base of each channel |
/// shape, from the lowest bit: | rows − 1: 2 | channels − 1: 1 | folded: 1 | log₂ of the days in a block: 5 |
/// </code>
/// </summary>
internal readonly struct CurveHeader(string words, int at)
{
    /// <summary>A time in fixed point counts seconds times 2²⁸.</summary>
    public const int FractionBits = 28;

    /// <summary>A base counts eights of seconds, from this many seconds before 00:00 UT.</summary>
    public const int BaseBias = 131072;

    public const int BaseSeconds = 8;

    /// <summary>The northern edge of the curve's band of latitude, as a share of <see cref="Site.BoxHeight"/>.</summary>
    public int North => words[at];

    /// <summary>Where the next curve starts.</summary>
    public int End => at + Words.Long(words, at + 1);

    /// <summary>The number of latitudes that have knots.</summary>
    public int Rows => (words[at + 3] & 3) + 1;

    /// <summary>Two for a rising and a setting, one for noon.</summary>
    public int Channels => ((words[at + 3] >> 2) & 1) + 1;

    /// <summary>Whether all years share one year's knots.</summary>
    public bool IsFolded => (words[at + 3] & 8) != 0;

    public int BlockShift => words[at + 3] >> 4;

    public int KnotsPerCycle => words[at + 4];

    /// <summary>What turns a <see cref="Spline.Sum"/> into a fixed-point time.</summary>
    public int Unit => words[at + 5];

    /// <summary>The seconds in one step of a correction.</summary>
    public int Step => words[at + 6];

    public int Directory => at + 7 + Channels;

    /// <summary>The knots in one channel of one row, with room for a day's delay at the end.</summary>
    public static int KnotCount(int days, int knotsPerCycle, bool isFolded) =>
        isFolded ? knotsPerCycle + 3 : (int)(((days + 1) * Spline.CyclesPerDay(isFolded) * knotsPerCycle) >> 32) + 4;

    /// <summary>The fixed-point time that a knot of zero stands for.</summary>
    public long Base(int channel) => (long)((words[at + 7 + channel] * BaseSeconds) - BaseBias) << FractionBits;
}
