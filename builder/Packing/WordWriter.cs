using System.Text;
using DayLength.Basics;
using DayLength.Builder.Text;

namespace DayLength.Builder.Packing;

/// <summary>The mirror of <see cref="Words"/>.</summary>
internal sealed class WordWriter
{
    private const int Mask = (1 << Words.Bits) - 1;

    private readonly StringBuilder _words = new();
    private long _pending;
    private int _pendingBits;

    public int Length => _words.Length;

    public void Word(int value) =>
        _words.Append(
            value is >= 0 and <= Words.Max ? (char)value : throw new InvalidOperationException($"{value.Text()} does not fit in a word.")
        );

    public void Long(int value)
    {
        Word(value & Mask);
        Word(value >> Words.Bits);
    }

    public void Append(string words) => _words.Append(words);

    /// <summary>Adds to a bit stream, which <see cref="EndStream"/> must end.</summary>
    public void Bits(long value, int count)
    {
        _pending |= value << _pendingBits;
        for (_pendingBits += count; _pendingBits >= Words.Bits; _pendingBits -= Words.Bits)
        {
            _words.Append((char)(_pending & Mask));
            _pending >>= Words.Bits;
        }
    }

    public void EndStream() => Bits(0, (Words.Bits - _pendingBits) % Words.Bits);

    public override string ToString() => _words.ToString();
}
