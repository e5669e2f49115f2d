using DayLength.Tables;

namespace DayLength.Builder.Packing;

/// <summary>How a curve's knots are laid out.</summary>
internal readonly record struct Shape(int Days, int Rows, int Channels, int KnotsPerCycle, bool IsFolded)
{
    public int KnotCount => CurveHeader.CountKnots(Days, KnotsPerCycle, IsFolded);

    public int KnotWords => Rows * Channels * KnotCount;
}

/// <summary>Fitted knots, rounded to words as finely as their range allows.</summary>
internal sealed class Knots
{
    private const double SecondsPerUnit = (double)SplineWeights.TotalWeight / (1 << Curve.FractionBits);

    /// <param name="seconds">The knots of each channel of each row.</param>
    public Knots(Shape shape, double[][] seconds)
    {
        Shape = shape;
        Bases = new int[shape.Channels];
        double range = 0;
        for (int channel = 0; channel < shape.Channels; channel++)
        {
            double least = double.MaxValue,
                most = double.MinValue;
            for (int series = channel; series < seconds.Length; series += shape.Channels)
            {
                foreach (double knot in seconds[series])
                {
                    (least, most) = (Math.Min(least, knot), Math.Max(most, knot));
                }
            }

            Bases[channel] = (int)Math.Floor((least + CurveHeader.BaseBias) / CurveHeader.BaseSeconds);
            range = Math.Max(range, most - BaseSeconds(channel));
        }

        Unit = (int)(range / Basics.WordReader.Max / SecondsPerUnit) + 1;
        char[] words = new char[shape.KnotWords];
        for (int series = 0, at = 0; series < seconds.Length; series++)
        {
            double origin = BaseSeconds(series % shape.Channels);
            foreach (double knot in seconds[series])
            {
                words[at++] = (char)(((knot - origin) / (Unit * SecondsPerUnit)) + 0.5);
            }
        }

        Words = new string(words);
    }

    public Shape Shape { get; }

    public int Unit { get; }

    public int[] Bases { get; }

    public string Words { get; }

    private int BaseSeconds(int channel) => (Bases[channel] * CurveHeader.BaseSeconds) - CurveHeader.BaseBias;
}
