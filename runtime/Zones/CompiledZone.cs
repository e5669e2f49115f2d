using System.Runtime.CompilerServices;
using DayLength.Tables;

namespace DayLength.Zones;

/// <summary>
/// Zone rules compiled into the program, read in place and in constant time. Each year points to the record of
/// its clock changes. Earlier years repeat the first; later ones go by their calendar, of which there are 14.
/// <code>
/// | format version | first year | number of years | a pointer for each calendar: 14 | a pointer for each year | records |
/// record: | first change: 2 | second change: 2 | offset before, between and after: 3 | 1 if another record follows |
/// </code>
/// </summary>
internal sealed class CompiledZone : Zone
{
    /// <summary>A record reaches this many days into the neighbouring years. Its changes count seconds from there.</summary>
    public const int Overlap = 8;

    /// <summary>Added to a stored offset, to make it positive.</summary>
    public const int OffsetBias = 1440;

    public const int Calendars = 14;
    public const int CalendarsAt = 3;
    public const int RecordLength = 8;

    private readonly string _words;
    private readonly int _firstYear;
    private readonly int _yearCount;

    public CompiledZone(string words)
    {
        Words.RequireKnownFormat(words);
        (_words, _firstYear, _yearCount) = (words, words[1], words[2]);
    }

    /// <summary>Which of the 14 calendars a year has: by its first weekday, from Monday, and its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CalendarOf(int year) => (int)((uint)Gregorian.NewYear(year) % 7) * 2 + (Gregorian.IsLeap(year) ? 1 : 0);

    public override int MinutesAt(long instant)
    {
        // The mean year misses New Year by two days at most, which the overlap covers.
        int year = (int)((ulong)instant / 31556952) + 1;
        int second = (int)(instant - Gregorian.Midnight(Gregorian.NewYear(year) - Overlap));
        return MinutesAt(RecordOf(year), second);
    }

    /// <summary>The offsets at both ends of the passage of a solar day that is in, or next to, a known year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MinutesAt(int year, int day, Passage passage, out int from, out int until)
    {
        int record = RecordOf(year);
        int midnight = (day - Gregorian.NewYear(year) + Overlap) * Gregorian.SecondsPerDay;
        from = MinutesAt(record, midnight + passage.From);
        until = MinutesAt(record, midnight + passage.Until);
    }

    /// <summary>The least and the greatest offset in, or next to, some years.</summary>
    public void MinutesRange(int firstYear, int lastYear, out int least, out int greatest)
    {
        (least, greatest) = (int.MaxValue, int.MinValue);
        for (int year = firstYear; year <= lastYear; year++)
        {
            int record = RecordOf(year);
            do
            {
                for (int at = record + 4; at < record + 7; at++)
                {
                    least = Math.Min(least, _words[at] - OffsetBias);
                    greatest = Math.Max(greatest, _words[at] - OffsetBias);
                }

                record += RecordLength;
            }
            while (_words[record - 1] != 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RecordOf(int year)
    {
        int index = year - _firstYear;
        return _words[CalendarsAt + (index >= _yearCount ? CalendarOf(year) : Calendars + Math.Max(index, 0))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MinutesAt(int record, int second)
    {
        while (true)
        {
            ulong changes = Words.TwoLongs(_words, record);
            ulong offsets = Words.Four(_words, record + 4);
            int passed = (second >= (int)changes ? 1 : 0) + (second >= (int)(changes >> 32) ? 1 : 0);
            if (offsets >> 48 == 0 || passed < 2)
            {
                return (ushort)(offsets >> 16 * passed) - OffsetBias;
            }

            record += RecordLength;
        }
    }
}
