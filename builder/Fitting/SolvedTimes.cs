using DayLength.Basics;
using DayLength.Solving;

namespace DayLength.Builder.Fitting;

/// <summary>The solver's unrounded answers for consecutive days at one point: the rises and sets of one altitude, or the noons.</summary>
internal sealed class SolvedTimes(Crossings[] dailyCrossings, double[][] channels)
{
    public Crossings[] DailyCrossings { get; } = dailyCrossings;

    /// <summary>Seconds for each day: from and until, or noon alone.</summary>
    public double[][] Channels { get; } = channels;

    public int Days => DailyCrossings.Length;

    /// <param name="threshold">Null for noon.</param>
    public static SolvedTimes Solve(
        SunPositionCache suns,
        SolverPoint point,
        ThresholdSine? threshold,
        int firstDayNumber,
        int days,
        CancellationToken cancellationToken
    )
    {
        var dailyCrossings = new Crossings[days];
        double[] from = new double[days],
            until = threshold is null ? from : new double[days];
        ThresholdSine solved = threshold ?? default;
        for (int i = 0; i < days; i++)
        {
            if ((i & 1023) == 0)
            {
                cancellationToken.ThrowIfCancellationRequested();
            }

            var path = new DaySolver(suns[firstDayNumber + i], point, solved);
            ExactRiseAndSet riseAndSet = threshold is null ? new(Crossings.RisesAndSets, path.Noon, path.Noon) : path.Solve();
            (dailyCrossings[i], from[i], until[i]) = (riseAndSet.Crossings, riseAndSet.From, riseAndSet.Until);
        }

        return new(dailyCrossings, threshold is null ? [from] : [from, until]);
    }

    public SolvedTimes Take(int days) => new([.. DailyCrossings.Take(days)], [.. Channels.Select(channel => channel.Take(days).ToArray())]);

    public bool HasTimes(int day) => DailyCrossings[day] is not (Crossings.StaysAbove or Crossings.StaysBelow);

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
