using DayLength.Basics;
using DayLength.Solving;

namespace DayLength.Builder.Fitting;

/// <summary>The solver's unrounded answers for consecutive days at one point: the passages of one altitude, or the noons.</summary>
internal sealed class Track
{
    private Track(Course[] courses, double[][] channels) => (Courses, Channels) = (courses, channels);

    public Course[] Courses { get; }

    /// <summary>Seconds for each day: from and until, or noon alone.</summary>
    public double[][] Channels { get; }

    public int Days => Courses.Length;

    /// <param name="threshold">Null for noon.</param>
    public static Track Solve(
        Ephemeris ephemeris,
        Observer observer,
        Threshold? threshold,
        int firstDayNumber,
        int days,
        CancellationToken cancellationToken
    )
    {
        var courses = new Course[days];
        double[] from = new double[days],
            until = threshold is null ? from : new double[days];
        Threshold solved = threshold ?? default;
        for (int i = 0; i < days; i++)
        {
            if ((i & 1023) == 0)
            {
                cancellationToken.ThrowIfCancellationRequested();
            }

            var path = new SunPath(ephemeris[firstDayNumber + i], observer, solved);
            ExactPassage passage = threshold is null ? new(Course.RisesAndSets, path.Noon, path.Noon) : path.Solve();
            (courses[i], from[i], until[i]) = (passage.Course, passage.From, passage.Until);
        }

        return new(courses, threshold is null ? [from] : [from, until]);
    }

    public Track Take(int days) => new([.. Courses.Take(days)], [.. Channels.Select(channel => channel.Take(days).ToArray())]);

    public bool HasTimes(int day) => Courses[day] is not (Course.StaysAbove or Course.StaysBelow);

    /// <summary>Whether errors of a tolerance could put one of a day's events out of order with another.</summary>
    public bool IsCrowded(int day, int toleranceSeconds)
    {
        double room = 2 * toleranceSeconds + 2;
        return Channels is [var from, var until]
            && HasTimes(day)
            && (until[day] - from[day] <= room || IsShortNight(day - 1) || IsShortNight(day));

        bool IsShortNight(int before) =>
            before >= 0
            && before + 1 < Days
            && HasTimes(before)
            && HasTimes(before + 1)
            && Channels[0][before + 1] + Gregorian.SecondsPerDay - Channels[1][before] <= room;
    }
}
