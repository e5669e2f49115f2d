using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Cli.Input;

namespace DayLength.Cli.Skylines;

/// <summary>Where the two angles stand among the headings of a table, or the keys of an object.</summary>
internal sealed record SurveyColumns(int Azimuth, int Height, Layout Layout)
{
    private static readonly string[] Azimuths = ["azimuth", "azimut", "azi", "az", "bearing", "direction"];

    // The likeliest first: beside an altitude, an elevation is that of the ridge above the sea.
    private static readonly string[] Heights =
    [
        "horizon",
        "angle",
        "altitude",
        "alt",
        "elevation",
        "elev",
        "el",
        "height",
        "hohe",
        "hauteur",
    ];
    private static readonly string[] OtherThings = ["m", "km", "ft", "metres", "meters", "feet", "distance", "sun", "solar"];

    /// <summary>Null if these are not the headings of a skyline.</summary>
    public static SurveyColumns? Find(string[] headings)
    {
        string[] folded = [.. headings.Select(Typed.Fold)];
        string[][] words = [.. headings.Select(Names.Words)];
        return Exactly("a", "hhor", Layout.Pvgis)
            ?? Exactly("azimuth", "horizonheight", Layout.Grass)
            ?? (
                Likeliest(Azimuths, -1) is int azimuth && Likeliest(Heights, azimuth) is int height
                    ? new(azimuth, height, Layout.NamedColumns)
                    : null
            );

        SurveyColumns? Exactly(string azimuth, string height, Layout layout) =>
            folded.Contains(azimuth) && folded.Contains(height) ? new(folded.IndexOf(azimuth), folded.IndexOf(height), layout) : null;

        int? Likeliest(string[] names, int taken) =>
            names
                .SelectMany(name => words.Index().Where(column => column.Item.Contains(name) && !column.Item.Any(OtherThings.Contains)))
                .Select(column => (int?)column.Index)
                .FirstOrDefault(index => index != taken);
    }

    /// <summary>An angle, with or without its mark; or null.</summary>
    public static double? Number(string cell) => Typed.Number(cell.TrimEnd('°', 'º'));

    public Sighting Read(string label, string[] cells)
    {
        return new(label, Cell(Azimuth, "azimuth"), Cell(Height, "height"));

        double Cell(int column, string what) =>
            Number(cells.ElementAtOrDefault(column) ?? "")
            ?? throw new UsageException($"In {label}, the {what} {Problem.Quote(cells.ElementAtOrDefault(column) ?? "")} is not a number.");
    }
}
