using DayLength.Basics;
using DayLength.Builder.Model;
using DayLength.Skylines;
using DayLength.Tables;

namespace DayLength.Builder.Unpacking;

/// <summary>
/// Cuts a table into its curves. C# unpacks their headers once, when it opens a table. C has no RAM to keep them
/// in, so the export does that for it; the knots and corrections stay word for word.
/// </summary>
internal static class TableUnpacker
{
    public static UnpackedTable Unpack(BuiltTable table)
    {
        BoundingBox box = table.Settings.Box;
        Horizon horizon = table.Settings.Horizon.ToHorizon();
        return new(
            [.. Runs(table)],
            [box.South, box.North, box.West, box.East, box.Middle],
            new(Angle.FromDegrees(box.South), Angle.FromDegrees(box.West), (int)(43200 - (box.West * 240)) / 60),
            Angle.FromDegrees(horizon.Degrees),
            horizon.LimbDegrees != 0
        );
    }

    private static IEnumerable<UnpackedRun> Runs(BuiltTable table)
    {
        int at = 3 + (2 * table.Settings.Twilights.Count);
        Queue<string> pages = new(Pages(table));
        foreach (YearRun years in table.Settings.Years.Runs)
        {
            at += 2;
            int days = YearRunCurves.Days(years.First, years.Last);
            List<UnpackedCurve> curves = [];
            for (int layersLeft = 2 + table.Settings.Twilights.Count; layersLeft > 0;)
            {
                var header = new CurveHeader(table.Words, at, days);
                curves.Add(Curve(table.Words, header));
                layersLeft -= header.North == RegionPoint.BoxHeight ? 1 : 0;
                at = header.End;
            }

            int ownPages = table.SkylineWords is null ? 0 : PagesOf(years);
            yield return new(
                YearRunCurves.FirstDayNumber(years.First) - Gregorian.NewYear(1970),
                days,
                curves,
                [.. Enumerable.Range(0, ownPages).Select(_ => pages.Dequeue())]
            );
        }
    }

    private static UnpackedCurve Curve(string words, CurveHeader header) =>
        new(
            Between(words, header.Directory, header.Knots),
            Between(words, header.Knots, header.End),
            header.Channels == 1 ? [header.FromBase] : [header.FromBase, header.UntilBase],
            header.KnotCount,
            header.KnotsPerCycle,
            header.Unit,
            header.Step,
            header.Blocks,
            header.BlockShift,
            header.North,
            header.Rows,
            header.IsFolded
        );

    private static string Between(string words, int start, int end) => words.Substring(start, end - start);

    private static int PagesOf(YearRun years) => ((YearRunCurves.Days(years.First, years.Last) - 1) / SkylineTable.PageDays) + 1;

    /// <summary>Each page of a <see cref="SkylineTable"/>. Its points, which no lookup needs, are left out.</summary>
    private static IEnumerable<string> Pages(BuiltTable table)
    {
        if (table.SkylineWords is not { } words)
        {
            return [];
        }

        int pointWords = 2 * words[2] * words[3];
        int[] starts =
        [
            .. Enumerable
                .Range(0, table.Settings.Years.Runs.Sum(PagesOf))
                .Select(page => WordReader.Long(words, SkylineTable.HeaderWords + (2 * page))),
            words.Length - pointWords,
        ];
        return starts.Zip(starts.Skip(1), (start, end) => Between(words, start, end));
    }
}
