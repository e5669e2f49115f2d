using DayLength.Builder.Text;

namespace DayLength.Cli.HorizonFiles;

/// <summary>Where a file's azimuth 0 lies, and which way it counts as seen from above. <see cref="Compass"/> goes by the order.</summary>
internal enum AzimuthConvention
{
    NorthClockwise,
    NorthAnticlockwise,
    EastClockwise,
    EastAnticlockwise,
    SouthClockwise,
    SouthAnticlockwise,
}

internal static class Compass
{
    private static readonly string[] Points = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];

    public static bool IsClockwise(this AzimuthConvention convention) => (int)convention % 2 == 0;

    /// <summary>From north through east, from 0 to under 360, and to a ten-thousandth of a degree.</summary>
    public static double ToCompass(this AzimuthConvention convention, double azimuth) =>
        Math.Round((1080 + 90 * ((int)convention / 2) + (convention.IsClockwise() ? azimuth : -azimuth)) % 360, 4) % 360;

    /// <summary>"0 is south and 90 is west".</summary>
    public static string Describe(this AzimuthConvention convention) =>
        $"0 is {PointAt(convention.ToCompass(0))} and 90 is {PointAt(convention.ToCompass(90))}";

    /// <summary>"in the south-west, at azimuth 232.5°".</summary>
    public static string Describe(double azimuth) => $"in the {PointAt(azimuth)}, at azimuth {InvariantText.Degrees(azimuth)}";

    private static string PointAt(double azimuth) => Points[(int)Math.Round(azimuth / 45) % Points.Length];
}
