using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using DayLength.Basics;

namespace DayLength.Tables;

/// <summary>
/// The last step of a <see cref="Shortcut"/>: from knots and corrections to instants, for both channels.
/// Where it can, it keeps the two in one vector, which gives the same numbers a fifth sooner.
/// </summary>
internal readonly struct Scale
{
    private const int Fraction = CurveHeader.FractionBits;

    private readonly long _fromBase,
        _untilBase,
        _unit,
        _step;
    private readonly int _width,
        _largest;

#if NET
    // SSE has no signed shift of 64 bits, so times are lifted above zero for it.
    private const long Lift = 1 << 20;

    private readonly Vector128<long> _liftedBases;
    private readonly Vector128<int> _units,
        _steps,
        _largests;
#endif

    public Scale(Curve curve, Block block)
    {
        (_unit, _step, _width, _largest) = (curve.Unit, curve.StepOf(block), block.Width, block.Largest);
        (_fromBase, _untilBase) = (curve.FromBase + block.Bias((int)_step), curve.UntilBase + block.Bias((int)_step));
#if NET
        long lift = (Lift << Fraction) + (Spline.Centre * _unit);
        _liftedBases = Vector128.Create(_fromBase + lift, _untilBase + lift);
        (_units, _steps, _largests) = (Vector128.Create((int)_unit), Vector128.Create((int)_step), Vector128.Create(_largest));
#endif
    }

    /// <summary>No time is earlier, in seconds from 00:00 UT: a spline stays within the range of its knots.</summary>
    public int Earliest => (int)(_fromBase >> Fraction);

    /// <summary>No time is later.</summary>
    public int Latest => (int)(((_untilBase + (_unit * Words.Max * Spline.TotalWeight)) >> Fraction) + (_largest * _step));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply(Spline spline, ulong fromKnots, ulong untilKnots, int corrections, long midnight, out long from, out long until)
    {
#if NET
        if (Sse41.IsSupported)
        {
            Vector128<long> seconds = Sse41.Multiply(spline.CentredSums(fromKnots, untilKnots), _units) + _liftedBases >>> Fraction;
            Vector128<int> steps = Vector128.Create((uint)corrections, (ulong)((uint)corrections >> _width)).AsInt32() & _largests;
            Vector128<long> instants = seconds + (Sse41.Multiply(steps, _steps) + Vector128.Create(midnight - Lift));
            (from, until) = (instants[0], instants[1]);
            return;
        }
#endif
        spline.Sum(fromKnots, untilKnots, out long fromSum, out long untilSum);
        from = midnight + ((corrections & _largest) * _step) + ((_fromBase + (fromSum * _unit)) >> Fraction);
        until = midnight + (((corrections >> _width) & _largest) * _step) + ((_untilBase + (untilSum * _unit)) >> Fraction);
    }
}
