using DayLength.Basics;
using DayLength.Skylines;

namespace DayLength.Builder.Fitting;

/// <summary>Cuts one page of days under a skyline into the stretches that take the fewest words.</summary>
internal sealed class StretchFitter(SunlitDay[] days, int toleranceSeconds)
{
    public IEnumerable<Stretch> Fit()
    {
        // From the last day back: the cheapest way to store each day and all after it, and the stretch that it starts with.
        int[] words = new int[days.Length + 1];
        var best = new Stretch[days.Length];
        for (int first = days.Length - 1, alike = 0; first >= 0; first--)
        {
            alike = alike > 0 && AreAlike(days[first], days[first + 1]) ? Math.Min(alike + 1, Stretch.MostDays) : 1;
            words[first] = int.MaxValue;
            for (int count = alike; count > 0; count -= 1 + count / 8)
            {
                if (Try(first, count) is { } stretch && stretch.Length + words[first + count] < words[first])
                {
                    (best[first], words[first]) = (stretch, stretch.Length + words[first + count]);
                }
            }
        }

        for (int first = 0; first < days.Length; first += best[first].Days)
        {
            yield return best[first];
        }
    }

    private static bool AreAlike(SunlitDay one, SunlitDay other) => one.Course == other.Course && one.Edges == other.Edges;

    /// <summary>Null if a base or a correction would not fit, which never happens to a single day.</summary>
    private Stretch? Try(int first, int count)
    {
        bool isExact = false;
        for (int day = first; day < first + count && toleranceSeconds > 0 && !isExact; day++)
        {
            isExact = IsCrowded(days[day]);
        }

        int tolerance = isExact ? 0 : toleranceSeconds,
            width = 0;
        for (int edge = 0; edge < days[first].Edges; edge++)
        {
            var strand = Strand.Fit(days, first, count, edge);
            if ((uint)(strand.Least + tolerance + Stretch.BaseBias) >> (Words.Bits + 3) != 0)
            {
                return null;
            }

            while ((strand.Most - strand.Least) / (2 * tolerance + 1) >> width != 0)
            {
                width++;
            }
        }

        return width > Stretch.MostWidth ? null : Stretch.Of(first, count, isExact, width, days[first].Course, days[first].Edges / 2);
    }

    /// <summary>Whether the tolerance could swap two edges, or move one across or away from the day's boundary.</summary>
    private bool IsCrowded(SunlitDay day)
    {
        for (int edge = 0; edge <= day.Edges; edge++)
        {
            if ((edge == day.Edges ? day.End : day[edge]) - (edge == 0 ? day.Start : day[edge - 1]) <= 2 * toleranceSeconds)
            {
                return true;
            }
        }

        return false;
    }
}
