using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Tables;

/// <summary>
/// Reads the days of one <see cref="Block"/>, whose entry it has taken apart once.
/// <code>
/// a day, from the lowest bit: | a correction for each channel | the course, if the block is mixed |
/// </code>
/// </summary>
internal readonly struct BlockReader
{
    // The Words.Position of the run's first day, if every day were as long as these; and of a day.
    private readonly long _origin;
    private readonly long _dayLength;

    // Each channel's base, with a bias that centres the corrections and rounds.
    private readonly long _fromBase;
    private readonly long _untilBase;

    private readonly int _largest;
    private readonly int _step;
    private readonly byte _width;
    private readonly byte _dayBits;
    private readonly byte _course;

    // Whether the days share their course and fit in a short stream, as nearly all do.
    private readonly bool _isNarrow;

    public BlockReader(string words, in CurveHeader curve, int number)
    {
        var block = new Block(Words.Long(words, curve.Directory + (2 * number)));
        (_largest, _width, _step) = (block.Largest, (byte)block.Width, block.IsExact ? 1 : curve.Step);
        (_dayBits, _course) = ((byte)block.DayBits(curve.Channels), (byte)block.Course);
        _isNarrow = block.Course != Block.Mixed && _dayBits <= Words.ShortBits;
        _dayLength = Words.Position(_dayBits);
        _origin = ((long)(curve.Directory + block.Start) << 32) - ((number << curve.BlockShift) * _dayLength);
        long bias = (1 - ((long)_largest * _step)) << (Curve.FractionBits - 1);
        _fromBase = ((long)curve.FromBase << Curve.FractionBits) + bias;
        _untilBase = ((long)curve.UntilBase << Curve.FractionBits) + bias;
    }

    /// <summary>A day's passage, from its spline's two fixed-point times above their bases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage Correct(string words, int index, long from, long until)
    {
        long position = _origin + ((uint)index * _dayLength);
        var course = (Course)_course;
        ulong bits;
        if (_isNarrow)
        {
            bits = Words.ShortStream(words, position);
        }
        else
        {
            bits = Words.Stream(words, position);
            course = course == Block.Mixed ? (Course)((bits >> (_dayBits - Block.CourseBits)) & 7) : course;
        }

        return new Passage(
            course,
            (int)((from + _fromBase) >> Curve.FractionBits) + (((int)bits & _largest) * _step),
            (int)((until + _untilBase) >> Curve.FractionBits) + (((int)(bits >> _width) & _largest) * _step)
        );
    }
}
