namespace DayLength.Builder.Model;

/// <summary>The stated limits. All but the last are checked before any solving.</summary>
internal static class Limits
{
    public const int FileBytes = 4 * 1024 * 1024;
    public const int Depth = 32;
    public const int Entries = 10_000;
    public const int LocationYears = 100_000;
    public const int Twilights = 16;
    public const int SkylinePoints = Skyline.MostPoints;
    public const int ToleranceSeconds = 3600;

    /// <summary>An assembly holds 16 MB of string literals. The rest is left for the user's own.</summary>
    public const int TableBytes = 14 * 1024 * 1024;
}
