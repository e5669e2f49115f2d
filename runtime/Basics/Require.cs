using System.Globalization;
using System.Runtime.CompilerServices;

namespace DayLength.Basics;

/// <summary>Argument checks. Each message gives the value and the allowed range.</summary>
internal static class Require
{
    public static double Latitude(double latitude) => Within(latitude, -90, 90, nameof(latitude), "degrees");

    public static double Longitude(double longitude) => Within(longitude, -180, 180, nameof(longitude), "degrees");

    public static double Altitude(double degrees) => Within(degrees, -90, 90, nameof(degrees), "degrees");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Year(int year) =>
        year is >= Gregorian.FirstYear and <= Gregorian.LastYear
            ? year
            : throw OutOfRange(nameof(year), year, Gregorian.FirstYear, Gregorian.LastYear);

    public static DateTimeOffset Instant(DateTimeOffset instant) =>
        instant.Year is >= Gregorian.FirstYear and <= Gregorian.LastYear
            ? instant
            : throw new ArgumentOutOfRangeException(
                nameof(instant),
                Range("year", Text(instant.Year), Gregorian.FirstYear, Gregorian.LastYear) + "."
            );

    public static double Within(double value, int least, int most, string name, string unit) =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(
                name,
                value,
                Range("value", value.ToString("R", CultureInfo.InvariantCulture), least, most) + " " + unit + "."
            );

    /// <summary>Checks a span of time against limits in hours, and rounds it to seconds.</summary>
    public static int Seconds(TimeSpan value, int leastHours, int mostHours, string name) =>
        value.Ticks >= leastHours * TimeSpan.TicksPerHour && value.Ticks <= mostHours * TimeSpan.TicksPerHour
            ? (int)Rounding.Nearest(value.TotalSeconds)
            : throw new ArgumentOutOfRangeException(name, value, Range("value", value.ToString(), leastHours, mostHours) + " hours.");

    public static ArgumentOutOfRangeException OutOfRange(string name, int value, int least, int most) =>
        new(name, value, Range(name, Text(value), least, most) + ".");

    public static ArgumentOutOfRangeException NoSuchDay(int year, int month, int day) =>
        new(
            nameof(day),
            day,
            Range("day", Text(day), 1, DateTime.DaysInMonth(year, month)) + " in month " + Text(month) + " of " + Text(year) + "."
        );

    public static string Text(int value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Range(string subject, string value, int least, int most) =>
        "The " + subject + " is " + value + ", but must be from " + Text(least) + " to " + Text(most);
}
