using DayLength.Builder.Packing;
using DayLength.Tables;

namespace DayLength.Builder.Fitting;

/// <summary>Weighted least squares for the knots of the reader's own spline.</summary>
internal static class SplineFit
{
    /// <summary>The densities of knots that are tried, in rising order: knots in 128 days.</summary>
    public static readonly int[] Ladder = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 17, 20, 25];

    // Too weak to matter where there are days to fit. They carry the spline across polar gaps and past the ends.
    private const double Stiffness = 1e-5,
        Tension = 1e-7;

    // A knot further than this from the day's middle is of no use, and would coarsen the others.
    private const double Earliest = -100_000,
        Latest = 190_000;

    /// <summary>The knots in a cycle on a rung of the ladder. A folded curve's cycle is almost three times as long.</summary>
    public static int KnotsPerCycle(int rung, bool isFolded) => Ladder[rung] * (isFolded ? 3 : 1);

    /// <param name="series">Seconds for each day, for each channel of each row.</param>
    /// <param name="firstDay">Where the series start, from the run's first day: 0 or −1.</param>
    public static Knots Fit(Shape shape, double[][] series, double[] weights, int firstDay)
    {
        // The normal equations are banded: band[4 * i + d] couples knot i with knot i + d.
        int count = shape.KnotCount;
        double[] band = new double[4 * count];
        double[][] knots = [.. series.Select(_ => new double[count])];
        for (int day = 0; day < weights.Length; day++)
        {
            var spline = SplineWeights.AtWholeDay(firstDay + day, shape.KnotsPerCycle, shape.IsFolded);
            const double Scale = 1.0 / SplineWeights.TotalWeight;
            ulong four = spline.Weights;
            double a = (ushort)four * Scale,
                b = (ushort)(four >> 16) * Scale,
                c = (ushort)(four >> 32) * Scale,
                d = (ushort)(four >> 48) * Scale;
            double weight = weights[day];
            int knot = spline.Knot;
            AddEquation(band, knot, weight, a, b, c, d);
            for (int i = 0; i < series.Length; i++)
            {
                double value = weight * series[i][day];
                double[] sums = knots[i];
                sums[knot] += value * a;
                sums[knot + 1] += value * b;
                sums[knot + 2] += value * c;
                sums[knot + 3] += value * d;
            }
        }

        AddSmoothing(band, count);
        Factor(band, count);
        foreach (double[] sums in knots)
        {
            Substitute(band, sums);
        }

        return new Knots(shape, knots);
    }

    private static void AddEquation(double[] band, int knot, double weight, double a, double b, double c, double d)
    {
        int at = 4 * knot;
        double wa = weight * a,
            wb = weight * b,
            wc = weight * c;
        band[at] += wa * a;
        band[at + 1] += wa * b;
        band[at + 2] += wa * c;
        band[at + 3] += wa * d;
        band[at + 4] += wb * b;
        band[at + 5] += wb * c;
        band[at + 6] += wb * d;
        band[at + 8] += wc * c;
        band[at + 9] += wc * d;
        band[at + 12] += weight * d * d;
    }

    private static void AddSmoothing(double[] band, int count)
    {
        for (int knot = 0; knot + 3 < count; knot++)
        {
            AddEquation(band, knot, Stiffness, 1, -2, 1, 0);
            AddEquation(band, knot, Tension, 0, 1, -1, 0);
        }

        AddEquation(band, count - 4, Stiffness, 0, 1, -2, 1);

        // With no day to fit at all, the spline would be free to float.
        band[0] += 1e-14;
    }

    /// <summary>Turns the matrix into L · D · Lᵀ in place, with D on the diagonal.</summary>
    private static void Factor(double[] band, int count)
    {
        for (int i = 0; i < count; i++)
        {
            for (int d = 1; d < 4 && i + d < count; d++)
            {
                double factor = band[4 * i + d] / band[4 * i];
                for (int e = d; e < 4; e++)
                {
                    band[4 * (i + d) + e - d] -= factor * band[4 * i + e];
                }

                band[4 * i + d] = factor;
            }
        }
    }

    private static void Substitute(double[] band, double[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            for (int d = 1; d < 4 && i + d < values.Length; d++)
            {
                values[i + d] -= band[4 * i + d] * values[i];
            }
        }

        for (int i = values.Length - 1; i >= 0; i--)
        {
            values[i] /= band[4 * i];
            for (int d = 1; d < 4 && i + d < values.Length; d++)
            {
                values[i] -= band[4 * i + d] * values[i + d];
            }
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Math.Max(Earliest, Math.Min(Latest, values[i]));
        }
    }
}
