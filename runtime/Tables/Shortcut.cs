using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Zones;

namespace DayLength.Tables;

/// <summary>
/// <see cref="Curve.Read"/> for the commonest case, with all that is the same for every day worked out beforehand:
/// a uniform curve, narrow corrections, a Sun that always rises and sets, and a steady zone.
/// </summary>
/// <remarks>
/// This is the path that a table lookup is timed on, and every instruction in it shows. It reads without bounds
/// checks: <see cref="For"/> checks the extremes once, and callers pass only dates of the run's years.
/// </remarks>
internal sealed class Shortcut
{
    /// <summary>Two words hold at least this many bits from any bit of the first.</summary>
    private const int MostDayBits = Words.Bits + 1;

    private readonly string _text;
    private readonly ZoneShortcut _zone;
    private readonly Scale _scale;
    private readonly int _lead;
    private readonly nint _firstDate,
        _knotsPerCycle,
        _fromKnots,
        _untilKnots;
    private readonly long _phase;
    private readonly bool _isOnPoints,
        _isFolded;

    // In words times 2³², rounded up: the fraction gives the bit, without a division.
    private readonly long _firstWord,
        _wordsPerDay;

    private Shortcut(Curve curve, Block block, ZoneShortcut zone, int lead)
    {
        _scale = new Scale(curve, block);
        _zone = zone.Between(_scale.Earliest, _scale.Latest);
        (_text, _lead, _firstDate) = (curve.Text, lead, curve.FirstDay + lead);
        (_knotsPerCycle, _phase, _isOnPoints, _isFolded) = (curve.KnotsPerCycle, curve.Phase, curve.IsOnPoints, curve.IsFolded);
        (_fromKnots, _untilKnots) = (curve.Knots, curve.Knots + curve.ToLastChannel);
        (_firstWord, _wordsPerDay) = ((long)curve.StartOf(block) << 32, (((long)block.DayBits(2) << 32) / Words.Bits) + 1);
    }

    /// <summary>The shortcut to a horizon's curve, or null if it has none.</summary>
    public static Shortcut? For(Curve curve, int days, ZoneShortcut zone, int lead)
    {
        Block block = curve.BlockAt(0);
        bool fits =
            curve.IsUniform
            && block.Course == Course.RisesAndSets
            && block.DayBits(2) <= MostDayBits
            && curve.StartOf(block) + (days * block.DayBits(2) / Words.Bits) <= curve.Knots
            && curve.Knots + (2L * curve.ToLastChannel) <= curve.Text.Length
            && curve.ToLastChannel > 0;
        return fits ? new(curve, block, zone, lead) : null;
    }

    /// <summary>False around a change of the clocks, which is left to the full reader.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(int year, int date, out int day, out long from, out long until, out int minutes)
    {
        day = date - _lead;
        if (!_zone.TryMinutesThrough(year, day, out minutes))
        {
            (from, until) = (0, 0);
            return false;
        }

        var words = new UncheckedWords(_text);
        nint index = (nint)(uint)date - _firstDate;
        Spline spline = _isOnPoints ? Spline.AtWholeDay(index, _knotsPerCycle) : Spline.At(index, _phase, _knotsPerCycle, _isFolded);
        long word = _firstWord + (index * _wordsPerDay);
        int corrections = words.Long((nint)(word >> 32)) >> (int)(((long)(uint)word * Words.Bits) >> 32);
        _scale.Apply(
            spline,
            words.Four(_fromKnots + spline.Knot),
            words.Four(_untilKnots + spline.Knot),
            corrections,
            Gregorian.Midnight(day),
            out from,
            out until
        );
        return true;
    }
}
