using System.Runtime.CompilerServices;
using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Skylines;

/// <summary>
/// A location's skyline and its days under it, read in place and with integers only. They are the days of its <see cref="Table"/>.
/// <code>
/// | format version | step | number of points | words in a number | where each page starts: 2 | each page's stretches | points |
/// </code>
/// </summary>
internal sealed class SkylineTable
{
    public const int FormatVersion = 2;
    public const int HeaderWords = 4;

    /// <summary>A page has this many days, or the rest of a run.</summary>
    public const int PageDays = 256;

    /// <summary>A number of one word counts this many millionths of a degree.</summary>
    public const int CoarseUnit = 10_000;

    public readonly Skyline Skyline;

    private readonly string _words;
    private readonly int _step;

    // For each day, where its stretch is, and in the low bits which of its days it is.
    private readonly int[] _places;

    public SkylineTable(string words, Table table)
    {
        Words.RequireFormat(words, FormatVersion);
        (_words, _step, _places) = (words, Words.One(words, 1), new int[table.Days]);
        int pointer = HeaderWords,
            index = 0,
            end = 0;
        foreach (Run run in table.Runs)
        {
            for (int days = Run.Days(run.FirstYear, run.LastYear); days > 0; days -= PageDays, pointer += 2)
            {
                end = OpenPage(Words.Long(words, pointer), Math.Min(PageDays, days), ref index);
            }
        }

        Skyline = ReadPoints(words, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Day Read(Run run, int dayNumber)
    {
        int[] places = _places;
        int index = run.IndexOf(dayNumber);
        if ((uint)index >= (uint)places.Length)
        {
            Words.ThrowDamaged();
        }

        int at = places[index] >> Stretch.DayBits;
        var stretch = new Stretch((uint)Words.Four(_words, at));
        return new(_words, at + Stretch.HeaderWords, stretch, places[index] & (Stretch.MostDays - 1), stretch.IsExact ? 1 : _step);
    }

    private static Skyline ReadPoints(string words, int at)
    {
        int count = Words.One(words, 2),
            size = Words.One(words, 3);
        Words.RequireSound(count > 0 && size is 1 or 2 && words.Length - at == 2 * count * size);
        int[] azimuths = new int[count],
            altitudes = new int[count];
        for (int i = 0; i < count; i++)
        {
            (azimuths[i], altitudes[i]) = (Next(), Next() - Table.AltitudeBias);
            Words.RequireSound(azimuths[i] >= (i == 0 ? 0 : azimuths[i - 1]) && azimuths[i] <= Angle.Turn);
            Words.RequireSound(altitudes[i] is >= -Table.AltitudeBias and <= Table.AltitudeBias);
        }

        return new(azimuths, altitudes);

        int Next() => size == 1 ? Words.One(words, at++) * CoarseUnit : Words.Long(words, (at += 2) - 2);
    }

    /// <summary>Notes the places of a page's days from an index on, and gives where the page ends.</summary>
    private int OpenPage(int at, int days, ref int index)
    {
        for (int first = 0; first < days;)
        {
            var stretch = new Stretch((uint)Words.Four(_words, at));
            Words.RequireSound(stretch.FirstDay == first && first + stretch.Days <= days && stretch.Course < Course.Unknown);
            for (int day = 0; day < stretch.Days; day++)
            {
                _places[index++] = (at << Stretch.DayBits) | day;
            }

            (first, at) = (first + stretch.Days, at + stretch.Length);
        }

        return at;
    }

    /// <summary>One day of a stretch.</summary>
    public readonly struct Day(string words, int strands, Stretch stretch, int day, int step) : ISunlitDay
    {
        public Course Course => stretch.Course;

        public int Edges => stretch.Edges;

        public int this[int edge]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                ulong strand = Words.Four(words, strands + (Stretch.StrandWords * edge));
                int last = (ushort)(strand >> 32),
                    origin = ((ushort)strand | ((last & 7) << Words.Bits)) - Stretch.BaseBias,
                    gain = Stretch.Gain((ushort)(strand >> 16) - Stretch.SlopeBias, (last >> 3) - Stretch.BendBias, day);
                long corrections = (long)(strands + (Stretch.StrandWords * Edges)) << 32;
                int bits = (int)Words.ShortStream(words, corrections + Words.Position(((day * Edges) + edge) * stretch.Width));
                return origin + gain + ((bits & ((1 << stretch.Width) - 1)) * step);
            }
        }
    }
}
