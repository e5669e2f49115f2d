using System.Runtime.CompilerServices;

namespace DayLength.Tables;

/// <summary>
/// The table reader: one altitude's passages, or the noons, of a run of years at one site. It keeps the
/// header's numbers and reads everything else in place, in constant time and with integers only.
/// <code>
/// | header | directory: 2 words a block | each block's rows, one a day | knots, by row, then channel, then time |
/// a day's row, from the lowest bit: | a correction for each channel | the course, if the block is mixed |
/// </code>
/// </summary>
internal readonly struct Curve
{
    private const int Fraction = CurveHeader.FractionBits;

    private readonly string _words;
    private readonly int _firstDay;
    private readonly int _directory;
    private readonly int _blockShift;
    private readonly int _channels;
    private readonly int _step;
    private readonly int _knots;
    private readonly int _toLastChannel;
    private readonly int _toNextRow;
    private readonly int _rows;
    private readonly RowWeights _rowWeights;
    private readonly long _phase;
    private readonly long _yearMask;
    private readonly long _knotsPerYear;
    private readonly long _unit;
    private readonly long _fromBase;
    private readonly long _untilBase;

    /// <summary>Opens the curve whose band holds a site, and moves <paramref name="at"/> past all the bands.</summary>
    public Curve(string words, ref int at, int firstDay, int days, Site site)
    {
        var header = new CurveHeader(words, at);
        long south = 0;
        while ((long)header.North << Site.NorthBits < site.North)
        {
            (south, header) = ((long)header.North << Site.NorthBits, new CurveHeader(words, header.End));
        }

        CurveHeader last = header;
        while (last.North < Site.BoxHeight)
        {
            last = new CurveHeader(words, last.End);
        }

        at = last.End;

        // Going west is the same as waiting: the site reads the curve later by its delay, and adds that delay.
        const long Day = (long)Gregorian.SecondsPerDay << Site.DelayBits;
        int wholeDays = (int)((site.Delay + Day + Day / 2) / Day) - 1;
        long delay = (long)site.Delay << Fraction - Site.DelayBits;
        _firstDay = firstDay - wholeDays;
        _phase = (site.Delay - wholeDays * Day + Day) * Spline.YearsPerDay / Day;
        _fromBase = header.Base(0) + delay;
        _untilBase = header.Base(header.Channels - 1) + delay;

        int knotCount = CurveHeader.KnotCount(days, header.KnotsPerYear, header.IsFolded);
        _words = words;
        _directory = header.Directory;
        _blockShift = header.BlockShift;
        _channels = header.Channels;
        _step = header.Step;
        _rows = header.Rows;
        _toLastChannel = (_channels - 1) * knotCount;
        _toNextRow = _channels * knotCount;
        _knots = header.End - _rows * _toNextRow;
        _rowWeights = new RowWeights(_rows, site.North - south, ((long)header.North << Site.NorthBits) - south);
        _yearMask = Spline.YearMask(header.IsFolded);
        _knotsPerYear = header.KnotsPerYear;
        _unit = header.Unit;
    }

    /// <summary>A day's passage. Of a noon curve's, only <see cref="Passage.From"/> has a meaning.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage Read(int day)
    {
        int index = day - _firstDay;
        Interpolate(day, out long from, out long until);

        int blockNumber = index >> _blockShift;
        var block = new Block(Words.Long(_words, _directory + 2 * blockNumber));
        Course course = block.Course;
        int rowBits = block.RowBits(_channels);
        if (rowBits != 0)
        {
            ulong row = Words.Stream(_words, _directory + block.Start, (uint)((index - (blockNumber << _blockShift)) * rowBits));
            long largest = (1L << block.Width) - 1;
            long halfStep = (long)(block.IsExact ? 1 : _step) << Fraction - 1;
            from += (2 * ((long)row & largest) - largest) * halfStep;
            until += (2 * ((long)(row >> block.Width) & largest) - largest) * halfStep;
            if (course == Block.Mixed)
            {
                course = (Course)(row >> rowBits - Block.CourseBits & 7);
            }
        }

        return new Passage(course, Round(from), Round(until));
    }

    /// <summary>The day's two fixed-point times, before any correction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Interpolate(int day, out long from, out long until)
    {
        var spline = new Spline((day - _firstDay) * Spline.YearsPerDay + _phase, _yearMask, _knotsPerYear);
        int at = _knots + spline.Knot;
        long fromSum = spline.Sum(Words.Four(_words, at));
        long untilSum = spline.Sum(Words.Four(_words, at + _toLastChannel));
        if (_rows > 1)
        {
            (fromSum, untilSum) = BlendRows(spline, at, fromSum, untilSum);
        }

        from = _fromBase + fromSum * _unit;
        until = _untilBase + untilSum * _unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Round(long time) => (int)(time + (1L << Fraction - 1) >> Fraction);

    private (long From, long Until) BlendRows(Spline spline, int at, long firstFrom, long firstUntil)
    {
        long from = 0, until = 0;
        for (int row = 1; row < _rows; row++)
        {
            at += _toNextRow;
            long weight = row == 1 ? _rowWeights.Second : row == 2 ? _rowWeights.Third : _rowWeights.Fourth;
            from += weight * (spline.Sum(Words.Four(_words, at)) - firstFrom);
            until += weight * (spline.Sum(Words.Four(_words, at + _toLastChannel)) - firstUntil);
        }

        return (firstFrom + (from >> RowWeights.Bits), firstUntil + (until >> RowWeights.Bits));
    }
}
