using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Tables;

/// <summary>
/// The table reader: one altitude's passages, or the noons, of a run of years at one site. It keeps the
/// header's numbers and reads everything else in place, in constant time and with integers only.
/// <code>
/// | header | directory: 2 words a block | each block's days | knots, by row, then channel, then time |
/// a day, from the lowest bit: | a correction for each channel | the course, if the block is mixed |
/// </code>
/// </summary>
internal sealed class Curve
{
    private const int Fraction = CurveHeader.FractionBits;

    private readonly int _directory;
    private readonly int _blockShift;
    private readonly int _channels;
    private readonly int _step;
    private readonly int _toNextRow;
    private readonly int _rows;
    private readonly RowWeights _rowWeights;

    /// <summary>Opens the curve whose band holds a site, and moves <paramref name="at"/> past all the bands.</summary>
    public Curve(string text, ref int at, int firstDay, int days, Site site)
    {
        var header = new CurveHeader(text, at);
        long south = 0;
        while ((long)header.North << Site.NorthBits < site.North)
        {
            (south, header) = ((long)header.North << Site.NorthBits, new CurveHeader(text, header.End));
        }

        CurveHeader last = header;
        while (last.North < Site.BoxHeight)
        {
            last = new CurveHeader(text, last.End);
        }

        at = last.End;

        // Going west is the same as waiting: the site reads the curve later by its delay, and adds that delay.
        const long Day = (long)Gregorian.SecondsPerDay << Site.DelayBits;
        int wholeDays = (int)((site.Delay + Day + (Day / 2)) / Day) - 1;
        long delay = (long)site.Delay << (Fraction - Site.DelayBits);
        FirstDay = firstDay - wholeDays;
        Phase = (site.Delay - (wholeDays * Day) + Day) * Spline.CyclesPerDay(header.IsFolded) / Day;
        FromBase = header.Base(0) + delay;
        UntilBase = header.Base(header.Channels - 1) + delay;

        int knotCount = CurveHeader.KnotCount(days, header.KnotsPerCycle, header.IsFolded);
        (Text, KnotsPerCycle, IsFolded, Unit) = (text, header.KnotsPerCycle, header.IsFolded, header.Unit);
        (_directory, _blockShift, _channels, _step, _rows) = (
            header.Directory,
            header.BlockShift,
            header.Channels,
            header.Step,
            header.Rows
        );
        _rowWeights = new RowWeights(_rows, site.North - south, ((long)header.North << Site.NorthBits) - south);
        _toNextRow = _channels * knotCount;
        ToLastChannel = _toNextRow - knotCount;
        Knots = header.End - (_rows * _toNextRow);
        IsOnPoints = !IsFolded && site.Delay == 0;
        IsUniform = _rows == 1 && days <= 1 << _blockShift;
    }

    public string Text { get; }

    public int FirstDay { get; }

    public int Knots { get; }

    public int ToLastChannel { get; }

    public int KnotsPerCycle { get; }

    public bool IsFolded { get; }

    public long Phase { get; }

    public long Unit { get; }

    public long FromBase { get; }

    public long UntilBase { get; }

    /// <summary>Whether every day falls on a point of known weights.</summary>
    public bool IsOnPoints { get; }

    /// <summary>Whether the curve has one row and one block.</summary>
    public bool IsUniform { get; }

    /// <summary>A day's passage. Of a noon curve's, only <see cref="Passage.From"/> has a meaning.</summary>
    public Passage Read(int day)
    {
        int index = day - FirstDay;
        Block block = BlockAt(index >> _blockShift);
        Interpolate(day, out long from, out long until);
        int step = StepOf(block),
            dayBits = block.DayBits(_channels);
        long bias = block.Bias(step);
        ulong bits = dayBits == 0 ? 0 : Words.Stream(Text, StartOf(block), (uint)((index & ((1 << _blockShift) - 1)) * dayBits));
        return new Passage(
            block.Course == Block.Mixed ? (Course)((bits >> (dayBits - Block.CourseBits)) & 7) : block.Course,
            (int)((from + bias) >> Fraction) + (((int)bits & block.Largest) * step),
            (int)((until + bias) >> Fraction) + (((int)(bits >> block.Width) & block.Largest) * step)
        );
    }

    /// <summary>The day's two fixed-point times, before any correction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Interpolate(int day, out long from, out long until)
    {
        int index = day - FirstDay;
        Spline spline = IsOnPoints ? Spline.AtWholeDay(index, KnotsPerCycle) : Spline.At(index, Phase, KnotsPerCycle, IsFolded);
        int at = Knots + (int)spline.Knot;
        spline.Sum(Words.Four(Text, at), Words.Four(Text, at + ToLastChannel), out long fromSum, out long untilSum);
        long fromShift = 0,
            untilShift = 0;
        for (int row = 1; row < _rows; row++)
        {
            at += _toNextRow;
            long weight =
                row == 1 ? _rowWeights.Second
                : row == 2 ? _rowWeights.Third
                : _rowWeights.Fourth;
            spline.Sum(Words.Four(Text, at), Words.Four(Text, at + ToLastChannel), out long rowFrom, out long rowUntil);
            fromShift += weight * (rowFrom - fromSum);
            untilShift += weight * (rowUntil - untilSum);
        }

        from = FromBase + ((fromSum + (fromShift >> RowWeights.Bits)) * Unit);
        until = UntilBase + ((untilSum + (untilShift >> RowWeights.Bits)) * Unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block BlockAt(int number) => new(Words.Long(Text, _directory + (2 * number)));

    public int StartOf(Block block) => _directory + block.Start;

    public int StepOf(Block block) => block.IsExact ? 1 : _step;
}
