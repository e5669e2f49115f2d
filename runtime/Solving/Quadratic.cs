using System.Runtime.CompilerServices;

namespace DayLength.Solving;

/// <summary>A slowly changing quantity near one moment: its value there and its first two derivatives, per day.</summary>
internal readonly struct Quadratic(double value, double rate, double acceleration)
{
    public double Value { get; } = value;

    public double Rate { get; } = rate;

    /// <summary>Half of the second derivative: the coefficient of the square.</summary>
    private double Bend { get; } = acceleration / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double days) => Value + days * (Rate + days * Bend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RateAt(double days) => Rate + 2 * Bend * days;
}
