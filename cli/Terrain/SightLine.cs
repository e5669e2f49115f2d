using System.Runtime.CompilerServices;
using DayLength.Builder.Model;

namespace DayLength.Cli.Terrain;

/// <summary>
/// Looks from an eye along one azimuth for the ground that is seen highest. It steps from cell to cell, looks closer at each crest
/// that comes near the highest so far, and stops where even the highest ground in the models would be hidden.
/// </summary>
internal sealed class SightLine
{
    /// <summary>How far it looks, in metres.</summary>
    public const double Reach = 100_000;

    /// <summary>Over so short a leg, a straight line on the Earth is straight in latitude and longitude too, within centimetres.</summary>
    private const double LegLength = 1000;

    /// <summary>A step is at least this share of the distance, since finer detail cannot be seen from so far.</summary>
    private const double LeastStep = 0.001;

    private const int Halvings = 5;

    private readonly TiledSurface _ground;
    private readonly double _eyeHeight;
    private Leg _leg;

    /// <param name="ground">The models within reach.</param>
    /// <param name="eyeHeight">Its metres above the sea.</param>
    /// <param name="azimuth">Degrees from north through east.</param>
    public SightLine(TiledSurface ground, Point eye, double eyeHeight, double azimuth)
    {
        (_ground, _eyeHeight, Azimuth) = (ground, eyeHeight, azimuth);
        _leg = new(ground, eye, double.DegreesToRadians(azimuth), 0);

        // Whatever the models leave out is at least as high as the sea.
        (Slope, Distance) = (Earth.SlopeToSeaHorizon(eyeHeight), Earth.DistanceToSeaHorizon(eyeHeight));
        Walk();
    }

    public double Azimuth { get; }

    /// <summary>The skyline's, in degrees.</summary>
    public double Altitude => double.RadiansToDegrees(Math.Atan(Slope));

    /// <summary>The metres to the ground that makes the skyline.</summary>
    public double Distance { get; private set; }

    /// <summary>The first void on the way, or null.</summary>
    public Gap? Void { get; private set; }

    /// <summary>The first spot on the way that no model reaches, or null.</summary>
    public Gap? DataEnd { get; private set; }

    private double Slope { get; set; }

    /// <summary>By how many degrees the skyline would rise if a gap hid ground as high as any in the models.</summary>
    public double DegreesAtRisk(Gap gap) =>
        double.RadiansToDegrees(Math.Atan(Earth.SteepestSlopeFrom(_ground.Highest, gap.Distance, _eyeHeight))) - Altitude;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk()
    {
        // The first step leaves the eye's own cell, about whose shape the model knows nothing.
        double before = double.NegativeInfinity,
            last = double.NegativeInfinity,
            step = _leg.CellSize;
        for (double distance = step; distance <= Reach; distance += step)
        {
            while (distance > _leg.Start + LegLength)
            {
                _leg = _leg.Next(_ground);
                if (Earth.SteepestSlopeFrom(_ground.Highest, _leg.Start - 2 * step, _eyeHeight) < Slope)
                {
                    return;
                }
            }

            // A crest between two steps is taken to be less than a step's length above them.
            double slope = Look(distance);
            if (last > before && last >= slope && (Slope - last) * distance < step)
            {
                LookCloser(distance - step, last, step, mayGoBack: before > double.NegativeInfinity);
            }

            (before, last, step) = (last, slope, Math.Max(_leg.CellSize, LeastStep * distance));
        }
    }

    private void LookCloser(double distance, double slope, double step, bool mayGoBack)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            step /= 2;
            double nearer = mayGoBack ? Look(distance - step) : slope,
                farther = Look(distance + step);
            if (Math.Max(nearer, farther) > slope)
            {
                (distance, slope, mayGoBack) = nearer > farther ? (distance - step, nearer, true) : (distance + step, farther, true);
            }
        }
    }

    /// <summary>Gives the slope to the ground at a distance, and keeps it if it is the steepest yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Look(double distance)
    {
        double height = _leg.HeightAt(distance);
        if (double.IsNaN(height) && (height = HeightAtEdge(distance)) is double.NaN)
        {
            return double.NegativeInfinity;
        }

        double slope = Earth.SlopeTo(height, distance, _eyeHeight);
        if (slope > Slope)
        {
            (Slope, Distance) = (slope, distance);
        }

        return slope;
    }

    private double HeightAtEdge(double distance)
    {
        Point point = _leg.PointAt(distance);
        double? height = _ground.HeightAt(point);
        if (height is null)
        {
            DataEnd ??= new(point, distance);
        }
        else if (height is double.NaN)
        {
            Void ??= new(point, distance);
        }

        return height ?? double.NaN;
    }

    /// <summary>A stretch of the line, with where it lies in the finest grid that is near it.</summary>
    private readonly struct Leg
    {
        private readonly ElevationGrid? _grid;
        private readonly Point _from;
        private readonly double _heading,
            _north,
            _east,
            _row,
            _column,
            _rowsInAMetre,
            _columnsInAMetre;

        public Leg(TiledSurface ground, Point from, double heading, double start)
        {
            (double north, double east) = Earth.DegreesInAMetre(from);
            (_from, _heading, Start, _north, _east) = (from, heading, start, north * Math.Cos(heading), east * Math.Sin(heading));
            Point middle = PointAt(start + LegLength / 2);
            _grid = Array.Find(ground.Grids, grid => grid.Layout.Reaches(middle, LegLength));
            CellSize = LegLength / 2;
            if (_grid?.Layout is { } layout)
            {
                (_row, _column) = (layout.RowAt(from.Latitude), layout.ColumnAt(from.Longitude));
                (_rowsInAMetre, _columnsInAMetre) = (-_north / layout.RowStep, _east / layout.ColumnStep);
                CellSize = Math.Min(layout.RowStep / north, CellSize);
            }
        }

        /// <summary>The metres from the eye to where it starts.</summary>
        public double Start { get; }

        /// <summary>In metres, from north to south.</summary>
        public double CellSize { get; }

        public Point PointAt(double distance) =>
            new(_from.Latitude + _north * (distance - Start), _from.Longitude + _east * (distance - Start));

        /// <summary>NaN where that grid alone cannot say.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double HeightAt(double distance) =>
            _grid?.HeightAt(_row + _rowsInAMetre * (distance - Start), _column + _columnsInAMetre * (distance - Start)) ?? double.NaN;

        /// <summary>A straight line's heading turns as the meridians draw together.</summary>
        public Leg Next(TiledSurface ground) =>
            new(
                ground,
                PointAt(Start + LegLength),
                _heading + double.DegreesToRadians(_east * LegLength) * Math.Sin(double.DegreesToRadians(_from.Latitude)),
                Start + LegLength
            );
    }
}

/// <summary>A spot without a height, and its metres from the eye.</summary>
internal sealed record Gap(Point Point, double Distance);
