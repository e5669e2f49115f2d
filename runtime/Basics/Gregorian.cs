using System.Runtime.CompilerServices;

namespace DayLength.Basics;

/// <summary>
/// Calendar arithmetic. Throughout the runtime a <i>date</i> counts days from 1 January 0001, and an
/// <i>instant</i> counts seconds from 00:00 UT on that day.
/// </summary>
internal static class Gregorian
{
    public const int FirstYear = 1600;
    public const int LastYear = 2500;
    public const int SecondsPerDay = 86400;

    // The days before each month, and in it. Strings need no initialization.
    private const string CommonYear = "\u0000\u001F\u003B\u005A\u0078\u0097\u00B5\u00D4\u00F3\u0111\u0130\u014E";
    private const string LeapYear = "\u0000\u001F\u003C\u005B\u0079\u0098\u00B6\u00D5\u00F4\u0112\u0131\u014F";
    private const string CommonLengths = "\u001F\u001C\u001F\u001E\u001F\u001E\u001F\u001F\u001E\u001F\u001E\u001F";
    private const string LeapLengths = "\u001F\u001D\u001F\u001E\u001F\u001E\u001F\u001F\u001E\u001F\u001E\u001F";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLeap(int year) => (year & ((uint)year % 25 == 0 ? 15 : 3)) == 0;

    /// <summary>The date of 1 January.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NewYear(int year)
    {
        uint past = (uint)year - 1;
        uint centuries = past / 100;
        return (int)(past * 1461 / 4 - centuries + centuries / 4);
    }

    /// <summary>The date of a month and day, which must exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Date(int year, int month, int day)
    {
        string daysBefore = IsLeap(year) ? LeapYear : CommonYear;
        int past = month - 1;
        if ((uint)past >= 12)
        {
            throw Require.OutOfRange(nameof(month), month, 1, 12);
        }

        int start = daysBefore[past];
        if ((uint)(day - 1) >= (IsLeap(year) ? LeapLengths : CommonLengths)[past])
        {
            throw Require.NoSuchDay(year, month, day);
        }

        return NewYear(year) + start + day - 1;
    }

    /// <summary>The date on which a count of seconds falls.</summary>
    public static int DateOf(long seconds) => (int)((ulong)seconds / SecondsPerDay);

    public static long Midnight(int date) => (long)date * SecondsPerDay;

    public static DateTime ToDateTime(int date) => new(date * TimeSpan.TicksPerDay);

    /// <summary>The date as yyyy-mm-dd, without the large formatting code of <see cref="DateTime"/>.</summary>
    public static string Text(int date)
    {
        DateTime parts = ToDateTime(date);
        return Digits(parts.Year, 10000) + "-" + Digits(parts.Month, 100) + "-" + Digits(parts.Day, 100);

        static string Digits(int value, int limit) => Require.Text(limit + value).Remove(0, 1);
    }

    /// <summary>The last whole second at or before a moment.</summary>
    public static long Instant(DateTimeOffset moment) => moment.UtcTicks / TimeSpan.TicksPerSecond;
}
