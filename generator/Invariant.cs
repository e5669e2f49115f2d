using System.Globalization;

namespace DayLength.Generator;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Invariant
{
    public static string Text(this double value) => (value + 0).ToString("R", CultureInfo.InvariantCulture);

    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>With commas between the thousands.</summary>
    public static string Grouped(this long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    /// <inheritdoc cref="Grouped(long)"/>
    public static string Grouped(this int value) => Grouped((long)value);
}
