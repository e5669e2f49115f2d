using DayLength.Lookups;

namespace DayLength.Builder.Unpacking;

/// <summary>An entry's table taken apart into plain numbers, for a reader that has no RAM to do that in.</summary>
/// <param name="Edges">South, north, west, east, and the meridian that a region's table is made for, in degrees.</param>
/// <param name="Corner">The box's south-west corner, which is a location's point.</param>
/// <param name="Horizon">The altitude of the Sun's centre as it rises, in millionths of a degree.</param>
/// <param name="FollowsLimb">Whether that altitude changes with the Sun's apparent size.</param>
internal sealed record UnpackedTable(IReadOnlyList<UnpackedRun> Runs, double[] Edges, RoundedPoint Corner, int Horizon, bool FollowsLimb);

/// <summary>A point in millionths of a degree, with its mean noon in minutes from 00:00 UT.</summary>
internal sealed record RoundedPoint(int Latitude, int Longitude, int MeanNoon)
{
    /// <summary>The seconds by which an event can be further from mean noon here than it can away from the poles.</summary>
    public int ExtraReach => DayLookup.ReachAt(Latitude) - DayLookup.UsualReach;
}

/// <param name="FirstDay">The first day that is stored, counted from 1 January 1970.</param>
/// <param name="Curves">The bands of noon, of the horizon and of each twilight.</param>
/// <param name="SkylinePages">The words of its days under the skyline; empty without one.</param>
internal sealed record UnpackedRun(int FirstDay, int Days, IReadOnlyList<UnpackedCurve> Curves, IReadOnlyList<string> SkylinePages);

/// <summary>A curve's words, and its header as docs/format.md names the fields. There is a base in seconds for each channel.</summary>
internal sealed record UnpackedCurve(
    string Corrections,
    string Knots,
    IReadOnlyList<int> Bases,
    int KnotCount,
    int KnotsPerCycle,
    int Unit,
    int Step,
    int Blocks,
    int BlockShift,
    int North,
    int Rows,
    bool IsFolded
);
