using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Solving;

/// <summary>
/// Trigonometry from + − × and √ alone. Those are exact in IEEE 754, while <see cref="Math.Cos"/> differs
/// between platforms in the last bit; so every machine builds the same tables and solves the same seconds.
/// </summary>
internal static class Trig
{
    /// <summary>Radians in a turn.</summary>
    public const double Turn = 2 * Math.PI;

    /// <summary>Radians in a degree.</summary>
    public const double Degree = Turn / 360;

    /// <summary>Radians in a second of arc.</summary>
    public const double Arcsecond = Degree / 3600;

    /// <summary>The cosine of an angle in turns, within 10⁻¹¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Cos(double turns)
    {
        // The sine's Taylor series, at the distance from the nearest zero of the cosine.
        double x = (0.25 - Math.Abs(turns - Rounding.Nearest(turns))) * Turn;
        double x2 = x * x;
        double x4 = x2 * x2;
        double low = 1 - x2 * (1.0 / 6) + x4 * (1.0 / 120 - x2 * (1.0 / 5040));
        double high = 1.0 / 362880 - x2 * (1.0 / 39916800) + x4 * (1.0 / 6227020800 - x2 * (1.0 / 1307674368000));
        return x * (low + x4 * x4 * high);
    }

    /// <summary>The sine of an angle in turns, within 10⁻¹¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sin(double turns) => Cos(turns - 0.25);

    /// <summary>The angle of the point (x, y) in turns, from −0.5 to 0.5, within 10⁻¹⁰.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Atan2(double y, double x)
    {
        // The Taylor series, for an angle within a sixteenth of a turn of an axis or a diagonal.
        const double TanSixteenth = 0.41421356237309503;
        bool isSteep = Math.Abs(y) > Math.Abs(x);
        double small = Math.Abs(isSteep ? x : y),
            large = Math.Abs(isSteep ? y : x);
        bool isDiagonal = small > TanSixteenth * large;
        double t = isDiagonal ? (small - large) / (small + large) : small / (large > 0 ? large : 1);
        double t2 = t * t,
            t4 = t2 * t2,
            t8 = t4 * t4;
        double low = 1 - t2 * (1.0 / 3) + t4 * (1.0 / 5 - t2 * (1.0 / 7));
        double high = 1.0 / 9 - t2 * (1.0 / 11) + t4 * (1.0 / 13 - t2 * (1.0 / 15)) + t8 * (1.0 / 17 - t2 * (1.0 / 19));
        double turns = t * (low + t8 * high) * (1 / Turn) + (isDiagonal ? 0.125 : 0);
        turns = isSteep ? 0.25 - turns : turns;
        turns = x < 0 ? 0.5 - turns : turns;
        return y < 0 ? -turns : turns;
    }

    /// <summary>The arc cosine in turns, within 10⁻⁵ (Abramowitz and Stegun, 4.4.45). Good for a first guess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RoughAcos(double x)
    {
        double size = Math.Abs(x);
        double turns =
            Math.Sqrt(1 - size)
            * (1.5707288 / Turn - size * (0.2121144 / Turn) + size * size * (0.0742610 / Turn - size * (0.0187293 / Turn)));

        // The sign is that of the season, which a branch could not predict.
        int sign = (int)(BitConverter.DoubleToInt64Bits(x) >> 63) | 1;
        return 0.25 + sign * (turns - 0.25);
    }
}
