using System.Runtime.CompilerServices;

namespace DayLength.Basics;

internal static class Rounding
{
    /// <summary>The nearest whole number, with ties to even. For sizes below 2⁵¹.</summary>
    /// <remarks>
    /// The runtime uses this in place of Math.Round and Math.Floor: the compiler of Mono 6.8 aborts on those
    /// in a method that keeps many doubles in registers.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Nearest(double value)
    {
#if NET
        return Math.Round(value);
#else
        // A sum this large has no bits left for a fraction.
        const double Shift = 3L << 51;
        return (double)(value + Shift) - Shift;
#endif
    }
}
