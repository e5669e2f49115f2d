namespace DayLength.Tables;

/// <summary>The share that each row of a band has at one latitude: Lagrange's interpolation, times 2²⁴.</summary>
internal readonly struct RowWeights
{
    public const int Bits = 24;

    private const int PositionBits = 18;

    /// <param name="rows">From 1 to 4.</param>
    /// <param name="north">The distance from the band's southern edge.</param>
    /// <param name="height">The band's height, in the same unit.</param>
    public RowWeights(int rows, long north, long height)
    {
        long position = ((north << PositionBits) + (height / 2)) / height;
        Second = Weight(rows, 1, position);
        Third = Weight(rows, 2, position);
        Fourth = Weight(rows, 3, position);
    }

    // The first row has what is left of the whole.
    public int Second { get; }

    public int Third { get; }

    public int Fourth { get; }

    /// <summary>Where a row lies, in quarters of the band. These are Chebyshev's points, which spread the error evenly.</summary>
    public static int Quarters(int rows, int row) =>
        (rows, row) switch
        {
            (1, _) => 2,
            (_, 0) => 0,
            (3, 1) => 2,
            (4, 1) => 1,
            (4, 2) => 3,
            _ => 4,
        };

    private static int Weight(int rows, int row, long position)
    {
        long weight = row < rows ? 1L << Bits : 0;
        for (int other = 0; other < rows && weight != 0; other++)
        {
            if (other != row)
            {
                int quarters = Quarters(rows, other);
                weight = weight * (position - (quarters << (PositionBits - 2))) / ((Quarters(rows, row) - quarters) << (PositionBits - 2));
            }
        }

        return (int)weight;
    }
}
