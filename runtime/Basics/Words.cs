using System.Runtime.CompilerServices;

namespace DayLength.Basics;

/// <summary>
/// Compiled data is a string, read as 16-bit words. No word is above <see cref="Max"/>, so the string holds
/// no surrogate for a compiler or linker to repair. docs/format.md gives every layout.
/// </summary>
internal static class Words
{
    public const int FormatVersion = 1;
    public const int Max = 0xD7FF;

    /// <summary>Bit streams and long numbers use the low 15 bits of each word, least significant first.</summary>
    public const int Bits = 15;

    /// <summary>Four words, the first in the lowest bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Four(string words, int at)
    {
        return (ulong)(uint)at + 4 <= (uint)words.Length ? new UncheckedWords(words).Four(at) : throw Damaged();
    }

    /// <summary>A 30-bit number in two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Long(string words, int at) => words[at] | (words[at + 1] << Bits);

    /// <summary>At least 46 bits of the stream that starts at a word, from a bit on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Stream(string words, int start, uint bit)
    {
        uint word = bit / Bits;
        ulong four = Four(words, start + (int)word);
        ulong halves = four - ((four >> 1) & 0x3FFF8000_3FFF8000);
        return ((uint)halves | (halves >> 32 << (2 * Bits))) >> (int)(bit - (word * Bits));
    }

    public static void RequireKnownFormat(string words)
    {
        int version = words.Length == 0 ? 0 : words[0] & 0xFF;
        if (version != FormatVersion)
        {
            throw new NotSupportedException(
                "These tables are in format "
                    + Require.Text(version)
                    + ", and this DayLength runtime reads format "
                    + Require.Text(FormatVersion)
                    + ". Update the DayLength package to the version that built them."
            );
        }
    }

    private static InvalidDataException Damaged() => new("A compiled table is damaged. Rebuild the project that holds it.");
}
