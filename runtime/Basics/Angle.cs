namespace DayLength.Basics;

/// <summary>Angles as whole millionths of a degree.</summary>
internal static class Angle
{
    public const int Degree = 1_000_000;
    public const int Turn = 360 * Degree;

    public static int FromDegrees(double degrees) => (int)Rounding.Nearest(degrees * Degree);

    public static double ToDegrees(int angle) => (double)angle / Degree;

    /// <summary>In degrees, with no more decimals than it needs.</summary>
    public static string Text(int angle)
    {
        int size = Math.Abs(angle);
        string decimals = Require.Text(Degree + size % Degree).TrimEnd('0').Remove(0, 1);
        return (angle < 0 ? "-" : "") + Require.Text(size / Degree) + (decimals.Length == 0 ? "" : ".") + decimals;
    }
}
