using DayLength.Basics;
using DayLength.Builder.Model;
using DayLength.Tables;

namespace DayLength.Cli.Exporting;

/// <summary>
/// Cuts a table into its curves. C# unpacks their headers once, when it opens a table. C has no RAM to keep them
/// in, so the export does that for it; the knots and corrections stay word for word.
/// </summary>
internal static class TableOutline
{
    public static IEnumerable<RunOutline> Runs(BuiltTable table)
    {
        int at = 3 + (2 * table.Settings.Twilights.Count);
        foreach (YearRun years in table.Settings.Years.Runs)
        {
            at += 2;
            List<CurveOutline> curves = [];
            for (int layers = 2 + table.Settings.Twilights.Count; layers > 0; layers -= curves[^1].North == Site.BoxHeight ? 1 : 0)
            {
                curves.Add(new(table.Words.Substring(at, Words.Long(table.Words, at + 1)), Run.Days(years.First, years.Last)));
                at += curves[^1].Length;
            }

            yield return new(Run.FirstDayNumber(years.First), Run.Days(years.First, years.Last), curves);
        }
    }
}

/// <param name="FirstDayNumber">The first day that is stored.</param>
/// <param name="Days">How many are.</param>
/// <param name="Curves">The bands of noon, of the horizon and of each twilight.</param>
internal sealed record RunOutline(int FirstDayNumber, int Days, IReadOnlyList<CurveOutline> Curves);

/// <summary>The header of a <see cref="Curve"/>, which draws its layout.</summary>
internal sealed class CurveOutline(string words, int days)
{
    public int Length => words.Length;

    public int North => words[0];

    public int Rows => (Shape & 3) + 1;

    public int Channels => ((Shape >> 2) & 1) + 1;

    public bool IsFolded => (Shape & 8) != 0;

    public int BlockShift => Shape >> 4;

    public bool HasOneBlock => days <= 1 << BlockShift;

    public int KnotsPerCycle => words[4];

    public int Unit => words[5];

    public int Step => words[6];

    /// <summary>Each channel's, in seconds from 00:00 UT.</summary>
    public IEnumerable<int> Bases => words.Substring(7, Channels).Select(word => (word * Curve.BaseSeconds) - Curve.BaseBias);

    public int KnotCount => Curve.KnotCount(days, KnotsPerCycle, IsFolded);

    /// <summary>The directory, and the days' bits.</summary>
    public string Corrections => words[(7 + Channels)..^KnotWords];

    public string Knots => words[^KnotWords..];

    private int Shape => words[3];

    private int KnotWords => Rows * Channels * KnotCount;
}
