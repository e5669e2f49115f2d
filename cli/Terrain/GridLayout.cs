using DayLength.Builder.Model;

namespace DayLength.Cli.Terrain;

/// <summary>Where the heights of an elevation model lie: in rows from north to south, each from west to east.</summary>
/// <param name="North">The latitude of the first row's heights, which are at the middle of their cells.</param>
/// <param name="West">The longitude of the first column's.</param>
/// <param name="RowStep">Degrees of latitude from one row to the next.</param>
/// <param name="ColumnStep">Degrees of longitude from one column to the next.</param>
internal sealed record GridLayout(double North, double West, double RowStep, double ColumnStep, int Rows, int Columns)
{
    public long Count => (long)Rows * Columns;

    public double RowAt(double latitude) => (North - latitude) / RowStep;

    /// <summary>A longitude counts in the turn that is nearest to the grid, so the date line is a seam like any other.</summary>
    public double ColumnAt(double longitude)
    {
        double middle = (Columns - 1) / 2.0,
            east = longitude - West - middle * ColumnStep;
        return middle + (east - 360 * Math.Round(east / 360)) / ColumnStep;
    }

    public Point PointOf(double row, double column) => new(North - row * RowStep, West + column * ColumnStep);

    /// <summary>Whether a point is in one of the cells, or at most some metres from them both northwards and eastwards.</summary>
    public bool Reaches(Point point, double metres = 0)
    {
        // A point on the line between two grids must not fall between them by a rounding error.
        const double Slack = 1e-6;
        double degrees = metres / Earth.LeastMetresInADegree,
            widest = metres == 0 ? 0 : degrees / Math.Cos(double.DegreesToRadians(Math.Min(Math.Abs(point.Latitude) + degrees, 90)));
        return Math.Abs(RowAt(point.Latitude) - (Rows - 1) / 2.0) <= Rows / 2.0 + degrees / RowStep + Slack
            && Math.Abs(ColumnAt(point.Longitude) - (Columns - 1) / 2.0) <= Columns / 2.0 + widest / ColumnStep + Slack;
    }
}
