using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Zones;

/// <summary>
/// Zone rules compiled into the program, read in place and in constant time. Each year points to the record of
/// its clock changes. Earlier years repeat the first; later ones go by their calendar, of which there are 14.
/// <code>
/// | format version | first year | last year | a pointer for each calendar: 14 | a pointer for each year | records |
/// record: | hour and second of a change: 2 | of the next: 2 | offset before, between and after: 3 | 1 if another record follows |
/// </code>
/// </summary>
internal sealed class CompiledZone : Zone
{
    /// <summary>A record reaches this many days into the neighbouring years. Its changes count hours from there.</summary>
    public const int Overlap = 8;

    /// <summary>Added to a stored offset, to make it positive.</summary>
    public const int OffsetBias = 1440;

    public const int Calendars = 14;
    public const int CalendarsAt = 3;
    public const int RecordLength = 8;

    private readonly string _words;
    private readonly int _firstYear;
    private readonly int _lastYear;

    public CompiledZone(string words)
    {
        Words.RequireKnownFormat(words);
        (_words, _firstYear, _lastYear) = (words, words[1], words[2]);
    }

    /// <summary>Which of the 14 calendars a year has: by its first weekday, from Monday, and its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CalendarOf(int year) => ((int)((uint)Gregorian.NewYear(year) % 7) * 2) + (Gregorian.IsLeap(year) ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PointerOfCalendar(int year) => CalendarsAt + CalendarOf(year);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PointerOfYear(int year, int firstYear) => CalendarsAt + Calendars + Math.Max(year - firstYear, 0);

    public override int MinutesAt(long instant)
    {
        // The mean year misses New Year by two days at most, which the overlap covers.
        int year = (int)((ulong)instant / 31556952) + 1;
        int second = (int)(instant - Gregorian.Midnight(Gregorian.NewYear(year) - Overlap));
        int record = RecordOf(year);
        while (_words[record + 7] != 0 && second >= Change(record + 2))
        {
            record += RecordLength;
        }

        return _words[record + 4 + (second >= Change(record) ? 1 : 0) + (second >= Change(record + 2) ? 1 : 0)] - OffsetBias;
    }

    public ZoneShortcut Shortcut(int earliest, int latest) => new(_words, earliest, latest);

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
            } while (_words[record - 1] != 0);
        }
    }

    private int RecordOf(int year) => _words[year > _lastYear ? PointerOfCalendar(year) : PointerOfYear(year, _firstYear)];

    private int Change(int at) => (_words[at] * 3600) + _words[at + 1];
}
