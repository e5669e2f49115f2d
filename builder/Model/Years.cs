using System.Globalization;
using DayLength.Builder.Text;

namespace DayLength.Builder.Model;

/// <summary>A set of years, as runs that are in order and do not touch.</summary>
internal sealed record Years(EquatableArray<YearRun> Runs)
{
    public int Count => Runs.Sum(run => run.Count);

    public static Years Of(IEnumerable<YearRun> runs)
    {
        List<YearRun> merged = [];
        foreach (YearRun run in runs.OrderBy(run => run.First))
        {
            if (merged.Count > 0 && run.First <= merged[^1].Last + 1)
            {
                merged[^1] = merged[^1] with { Last = Math.Max(run.Last, merged[^1].Last) };
            }
            else
            {
                merged.Add(run);
            }
        }

        return new Years(new EquatableArray<YearRun>(merged));
    }

    /// <summary>Reads "2024", "2024-2035" or a list of these, without judging their range or order. Null if it is none.</summary>
    public static List<YearRun>? ParseRuns(string text)
    {
        List<YearRun> runs = [];
        foreach (string part in UserText.Clean(text).Split(',', ';'))
        {
            string[] ends = part.Split(["-", ".."], StringSplitOptions.None);
            if (ends.Length > 2 || Year(ends[0]) is not int first || Year(ends[^1]) is not int last)
            {
                return null;
            }

            runs.Add(new(first, last));
        }

        return runs;

        // A spreadsheet may turn 2024 into 2024.0.
        static int? Year(string digits) =>
            int.TryParse(digits.Trim(), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int year) ? year : null;
    }

    public override string ToString() => string.Join(", ", Runs);
}

internal sealed record YearRun(int First, int Last)
{
    public int Count => Last - First + 1;

    public override string ToString() => First == Last ? First.Text() : First.Text() + "-" + Last.Text();
}
