using DayLength.Builder.Model;
using static DayLength.Builder.Text.InvariantText;

namespace DayLength.Cli.HorizonFiles;

/// <summary>A horizon file as locations.json wants it: in degrees, from north through east, and in rising order.</summary>
internal sealed class SkylineConversion
{
    private const double WideGap = 120;

    private readonly HorizonFile _horizon;
    private readonly bool _wasInOrder;

    public SkylineConversion(HorizonFile horizon, HorizonConvention convention)
    {
        _horizon = horizon;
        HorizonPoint[] inDegrees = [.. horizon.Points.Select(point => point with { Azimuth = Azimuth(point, convention.AzimuthUnit) })];
        RequireCircle(inDegrees);
        double turn = convention.Azimuths.IsClockwise() ? convention.Rotation : -convention.Rotation;
        (double Azimuth, double Altitude)[] round =
        [
            .. inDegrees.Select(point => (convention.Azimuths.ToCompass(point.Azimuth + turn), Altitude(point, convention.Heights))),
        ];

        // The two points of a vertical edge must come clockwise, also where the file closes its circle.
        round = horizon.Rises == convention.Azimuths.IsClockwise() ? round : [.. round.Reverse()];
        RequireOneRound(round);
        int closing = round.Reverse().TakeWhile(point => point.Azimuth == round[0].Azimuth).Count();
        round = [.. round[^closing..], .. round[..^closing]];
        _wasInOrder = round.Zip([.. round[1..], round[0]]).Count(step => step.Second.Azimuth < step.First.Azimuth) <= 1;

        (double Azimuth, double Altitude)[] sorted = [.. round.OrderBy(point => point.Azimuth)];
        Points = [.. sorted.Where((point, index) => index == 0 || point != sorted[index - 1])];
        if (Points.Length > Limits.SkylinePoints)
        {
            throw new UsageException(
                $"The file has more than the {Limits.SkylinePoints.Grouped()} points that a skyline takes. Use wider steps."
            );
        }
    }

    public (double Azimuth, double Altitude)[] Points { get; }

    private IEnumerable<((double Azimuth, double Altitude) From, (double Azimuth, double Altitude) To)> Steps =>
        Points.Zip([.. Points[1..], Points[0]]);

    /// <summary>What the user should know of the file, and check.</summary>
    public IEnumerable<string> Remarks()
    {
        (double azimuth, double altitude) = Points.MaxBy(point => point.Altitude);
        yield return $"The highest point, at {Degrees(altitude)}, is {Compass.Describe(azimuth)}.";

        // A peak near north or south is where it would be in the mirror image too.
        ILookup<bool, double> byIsEast = Points.ToLookup(point => point.Azimuth < 180, point => point.Altitude);
        if (byIsEast.Count == 2)
        {
            yield return $"The points average {Degrees(byIsEast[true].Average())} in the east, "
                + $"and {Degrees(byIsEast[false].Average())} in the west.";
        }

        // Which side of two edges is the open one rests on the order of the points alone.
        if (Steps.Where(step => step.From.Altitude == 90 && step.To.Altitude == 90).ToArray() is [var wall])
        {
            yield return $"The sky is open from azimuth {Degrees(wall.To.Azimuth)} clockwise to {Degrees(wall.From.Azimuth)}.";
        }

        if (!_wasInOrder)
        {
            yield return "Some points were out of order, and are now sorted by azimuth.";
        }

        foreach (var (from, to) in Steps)
        {
            if ((to.Azimuth - from.Azimuth + 360) % 360 > WideGap && Math.Min(from.Altitude, to.Altitude) < 90)
            {
                yield return $"There is no point from azimuth {Degrees(from.Azimuth)} to {Degrees(to.Azimuth)}, "
                    + "so the line is straight there.";
            }
        }

        if (_horizon.PassedOver is [var first, ..] all)
        {
            yield return $"Passed over {all.Length.Counted("line")} of text, from {first} on.";
        }
    }

    /// <summary>A full turn or a right angle in radians is written rounded, and may so be a little over.</summary>
    private static double Snapped(double degrees, AngleUnit unit) =>
        unit == AngleUnit.Radians && 90 * Math.Round(degrees / 90) is var right && right != 0 && Math.Abs(degrees - right) < 0.02
            ? right
            : degrees;

    private static double Azimuth(HorizonPoint point, AngleUnit unit) => Snapped(unit.ToDegrees(point.Azimuth), unit);

    private static double Altitude(HorizonPoint point, HeightScale scale) =>
        Math.Round(Snapped(scale.ToAltitude(point.Height), scale.Unit), 4) is >= -90 and <= 90 and var degrees
            ? degrees
            : throw new UsageException(
                $"In {point.Label}, the height {point.Height.Text()} is not an angle from -90° to 90°. The azimuth comes first, "
                    + "unless a header names the columns or the file's name ends in .hpts."
            );

    /// <summary>Sorting would weave the lists of several sites into one.</summary>
    private static void RequireOneRound((double Azimuth, double Altitude)[] round)
    {
        double[] visits = [.. round.Where((point, i) => i == 0 || point.Azimuth != round[i - 1].Azimuth).Select(point => point.Azimuth)];
        int azimuths = visits.Distinct().Count();
        if (azimuths > 2 && visits.Length >= 2 * azimuths && round.Distinct().Count() > azimuths + 1)
        {
            throw new UsageException("The file goes round more than once, so it seems to hold several skylines. Keep one of them.");
        }
    }

    private static void RequireCircle(HorizonPoint[] points)
    {
        if (points.Length < 2)
        {
            throw new UsageException("The file has only one point. For a level horizon, give the entry a \"horizon\" in degrees.");
        }

        HorizonPoint least = points.MinBy(point => point.Azimuth),
            most = points.MaxBy(point => point.Azimuth);
        if (least.Azimuth < -360 || most.Azimuth > 360 || most.Azimuth - least.Azimuth > 360)
        {
            throw new UsageException(
                $"The azimuths run from {least.Azimuth.Text()} in {least.Label} to {most.Azimuth.Text()} in {most.Label}. "
                    + "Write degrees of one circle: 0 to 360, or -180 to 180."
            );
        }
    }
}
