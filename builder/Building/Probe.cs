using DayLength.Basics;
using DayLength.Builder.Fitting;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Solving;
using DayLength.Tables;

namespace DayLength.Builder.Building;

/// <summary>A point at which one curve of a finished table is held against the solver.</summary>
/// <param name="CurveOf">Finds the curve in its run.</param>
/// <param name="Solve">Gives the solver's answers for the run's days.</param>
internal sealed record Probe(int FirstYear, Func<Run, Curve> CurveOf, double Latitude, double Longitude, Func<Track> Solve)
{
    /// <summary>Reads every day with the runtime's reader, and gives the worst error. Throws on a miss.</summary>
    public int ReadBack(Table table, TableSettings settings)
    {
        Site site = settings.Box.SiteOf(Latitude, Longitude);
        Curve curve = CurveOf(table.RunCovering(FirstYear)!);
        Track track = Solve();
        int worst = 0,
            firstDayNumber = Run.FirstDayNumber(FirstYear);
        double[] from = track.Channels[0],
            until = track.Channels[^1];
        for (int day = 1; day < track.Days - 1; day++)
        {
            Passage read = curve.Read(firstDayNumber + day, site);
            if (read.Course == Course.Unknown && settings.IsRegion)
            {
                continue;
            }

            int last = track.Channels.Length == 1 ? read.From : read.Until;
            int error = track.HasTimes(day)
                ? Math.Max(Math.Abs(read.From - ExactPassage.Round(from[day])), Math.Abs(last - ExactPassage.Round(until[day])))
                : 0;
            worst =
                read.Course == track.Courses[day] && error <= settings.ToleranceSeconds
                    ? Math.Max(worst, error)
                    : throw new InvalidOperationException(
                        $"On {Gregorian.Text(firstDayNumber + day)} at {Latitude.Text()}, {Longitude.Text()} it differs from the solver."
                    );
        }

        return worst;
    }
}
