using DayLength.Builder.Model;

namespace DayLength.Cli.HorizonFiles;

/// <summary>The numbers of a horizon file as they stand in it, before anything is known about where its zero lies.</summary>
internal sealed record HorizonFile(Layout Layout, HorizonPoint[] Points)
{
    /// <summary>The file's lines of text, which may tell its maker and its convention.</summary>
    public string Notes { get; init; } = "";

    /// <summary>Empty if the columns have no names.</summary>
    public string AzimuthHeading { get; init; } = "";

    public string HeightHeading { get; init; } = "";

    /// <summary>Where it says that it was made, or null.</summary>
    public Point? Site { get; init; }

    /// <summary>The labels of lines of text that may have been meant as points.</summary>
    public string[] PassedOver { get; init; } = [];

    /// <summary>
    /// Whether the azimuths mostly grow, all the way round to the first again. With only two azimuths, as a window has, either way
    /// would do, and they count as growing: the same points then mean what they do in locations.json.
    /// </summary>
    public bool Rises => Points.Zip([.. Points[1..], Points[0]], (first, second) => Math.Sign(second.Azimuth - first.Azimuth)).Sum() >= 0;

    /// <summary>Heights in equal steps around the circle.</summary>
    public static HorizonFile OfHeights(IReadOnlyList<(string Label, double Height)> heights) =>
        new(Layout.Heights, [.. heights.Select((each, index) => new HorizonPoint(each.Label, 360.0 * index / heights.Count, each.Height))]);
}

/// <param name="Label">How to find it in its file: "line 7".</param>
internal readonly record struct HorizonPoint(string Label, double Azimuth, double Height, bool HasDegreeMark = false);

/// <summary>What the shape and the headings of a file show it to be.</summary>
internal enum Layout
{
    Heights,
    BareColumns,
    AltitudeFirst,
    NamedColumns,
    Pvgis,
    Grass,
}
