using System.Runtime.CompilerServices;

namespace DayLength.Solving;

/// <summary>TT − UT1, from the IERS and Morrison et al., through Skyfield 1.45. After 2022 it is a forecast.</summary>
internal static class DeltaT
{
    private static readonly double[] Knots =
    [
        // 1600 to 1875, every 25 years
        109.1,
        72.8,
        43.9,
        24.4,
        14.1,
        12.4,
        16.9,
        21.2,
        18.4,
        14.1,
        9.3,
        -1.1,
        // 1900 to 2090, every 10 years
        -2.0,
        11.1,
        21.6,
        24.4,
        24.4,
        28.9,
        33.1,
        39.9,
        50.5,
        56.9,
        63.8,
        66.1,
        69.4,
        68.6,
        68.6,
        69.8,
        72.1,
        75.5,
        79.9,
        85.5,
        // 2100 to 2500, every 25 years
        92.1,
        113.2,
        140.8,
        174.8,
        215.1,
        261.6,
        314.2,
        372.6,
        436.9,
        506.9,
        582.5,
        663.6,
        750.1,
        841.8,
        938.6,
        1040.5,
        1147.2,
    ];

    /// <summary>The difference in seconds, at a number of days from J2000.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Seconds(double days)
    {
        const double Century = 36524.25;
        double position = days switch
        {
            < -Century => 16 + days * (4 / Century),
            < Century => 22 + days * (10 / Century),
            _ => 28 + days * (4 / Century),
        };
        int knot = Math.Max(0, Math.Min((int)position, Knots.Length - 2));
        return Knots[knot] + (position - knot) * (Knots[knot + 1] - Knots[knot]);
    }
}
