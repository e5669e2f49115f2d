using System.Globalization;

namespace DayLength.Builder.Text;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class InvariantText
{
    public static string Text(this double value) => (value + 0).ToString("R", CultureInfo.InvariantCulture);

    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>With commas between the thousands.</summary>
    public static string Grouped(this long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <inheritdoc cref="Grouped(long)"/>
    public static string Grouped(this int value) => Grouped((long)value);

    /// <summary>"1 place" or "2,000 places".</summary>
    public static string Counted(this int count, string one, string? many = null) =>
        $"{count.Grouped()} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>"12.5°", without zeros at the end.</summary>
    public static string Degrees(double degrees, int decimals = 1) => Math.Round(degrees, decimals).Text() + "°";

    public static string Latitude(double degrees) => Unsigned(degrees) + (degrees < 0 ? "° S" : "° N");

    public static string Longitude(double degrees) => Unsigned(degrees) + (degrees < 0 ? "° W" : "° E");

    private static string Unsigned(double degrees) => Math.Abs(degrees).ToString("0.######", CultureInfo.InvariantCulture);
}
