using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Builder.Packing;

/// <summary>A curve's directory and days: each day's crossings, and corrections just wide enough for each block of days.</summary>
internal sealed class Corrections
{
    private const int LeastBlockShift = 3;

    private readonly Crossings[] _dailyCrossings;
    private readonly long[] _misses;
    private readonly int _channels;
    private readonly Needs[] _blocks;

    /// <param name="misses">For each day and channel, what the spline lacks, in fixed point.</param>
    /// <param name="mustBeExact">The days that get no tolerance, or null.</param>
    /// <param name="toleranceSeconds">What the others get.</param>
    public Corrections(Crossings[] dailyCrossings, long[] misses, bool[]? mustBeExact, int toleranceSeconds)
    {
        (_dailyCrossings, _misses, _channels, Step) = (
            dailyCrossings,
            misses,
            misses.Length / dailyCrossings.Length,
            (2 * toleranceSeconds) + 1
        );

        // Short blocks confine wide corrections, and long ones need less directory. Try each size.
        Needs[] blocks = ShortestBlocks(mustBeExact);
        (_blocks, BlockShift, Length) = (blocks, LeastBlockShift, LengthOf(blocks, LeastBlockShift));
        for (int shift = LeastBlockShift + 1; blocks.Length > 1; shift++)
        {
            blocks = Paired(blocks);
            if (LengthOf(blocks, shift) is var length && length <= Length)
            {
                (_blocks, BlockShift, Length) = (blocks, shift, length);
            }
        }
    }

    public int Step { get; }

    public int BlockShift { get; }

    /// <summary>In words.</summary>
    public int Length { get; }

    public void WriteTo(WordWriter writer)
    {
        for (int i = 0, start = 2 * _blocks.Length; i < _blocks.Length; i++)
        {
            CorrectionBlock block = BlockOf(_blocks[i], start);
            writer.Long(block.Bits);
            start += DayWords(block, i, BlockShift);
        }

        for (int i = 0; i < _blocks.Length; i++)
        {
            CorrectionBlock block = BlockOf(_blocks[i], 0);
            long halfStep = HalfStep(block.IsExact);
            for (int day = i << BlockShift, end = day + DaysIn(i, BlockShift); day < end; day++)
            {
                for (int channel = 0; channel < _channels; channel++)
                {
                    writer.Bits((_misses[(day * _channels) + channel] + (halfStep << block.Width) - 1) / (2 * halfStep), block.Width);
                }

                if (block.Crossings == CorrectionBlock.Mixed)
                {
                    writer.Bits((long)_dailyCrossings[day], CorrectionBlock.CrossingsBits);
                }
            }

            writer.EndStream();
        }
    }

    private static Needs[] Paired(Needs[] blocks)
    {
        var pairs = new Needs[(blocks.Length + 1) / 2];
        for (int i = 0; i < pairs.Length; i++)
        {
            Needs first = blocks[2 * i],
                second = blocks[Math.Min((2 * i) + 1, blocks.Length - 1)];
            pairs[i] = new(
                Math.Max(first.Reach, second.Reach),
                first.Crossings == second.Crossings ? first.Crossings : CorrectionBlock.Mixed,
                first.IsExact || second.IsExact
            );
        }

        return pairs;
    }

    private Needs[] ShortestBlocks(bool[]? mustBeExact)
    {
        var blocks = new Needs[((_dailyCrossings.Length - 1) >> LeastBlockShift) + 1];
        for (int i = 0; i < blocks.Length; i++)
        {
            int first = i << LeastBlockShift,
                end = first + DaysIn(i, LeastBlockShift);
            (long reach, Crossings crossings, bool isExact) = (0, _dailyCrossings[first], false);
            for (int day = first; day < end; day++)
            {
                crossings = _dailyCrossings[day] == crossings ? crossings : CorrectionBlock.Mixed;
                isExact |= mustBeExact is not null && mustBeExact[day];
            }

            // Corrections reach a miss of +r, but stop just short of −r.
            for (int at = first * _channels; at < end * _channels; at++)
            {
                long below = _misses[at] - 1;
                reach = Math.Max(reach, below ^ (below >> 63));
            }

            blocks[i] = new(reach, crossings, isExact);
        }

        return blocks;
    }

    private int LengthOf(Needs[] blocks, int shift)
    {
        int length = 2 * blocks.Length;
        for (int i = 0; i < blocks.Length; i++)
        {
            length += DayWords(BlockOf(blocks[i], 0), i, shift);
        }

        return length;
    }

    private CorrectionBlock BlockOf(Needs needs, int start)
    {
        int width = 0;
        for (long reach = HalfStep(needs.IsExact); reach <= needs.Reach; reach *= 2)
        {
            width++;
        }

        return CorrectionBlock.Of(width, needs.Crossings, needs.IsExact, start);
    }

    private long HalfStep(bool isExact) => (long)(isExact ? 1 : Step) << (Curve.FractionBits - 1);

    private int DaysIn(int block, int shift) => Math.Min(1 << shift, _dailyCrossings.Length - (block << shift));

    private int DayWords(CorrectionBlock block, int number, int shift) =>
        ((DaysIn(number, shift) * block.DayBits(_channels)) + WordReader.Bits - 1) / WordReader.Bits;

    private readonly record struct Needs(long Reach, Crossings Crossings, bool IsExact);
}
