using DayLength.Builder.Text;

namespace DayLength.Cli.Terrain;

/// <summary>An elevation model on disk. Only its header has been read, so a file that no place needs costs nothing.</summary>
/// <param name="Name">As the user knows it.</param>
/// <param name="ReadMetres">Reads them all, row after row.</param>
internal sealed record ElevationFile(string Name, GridLayout Layout, Func<float[]> ReadMetres)
{
    /// <summary>The most that are in memory at once. At four bytes each they take 1 GB, and are 19 tiles of 3,600 × 3,600.</summary>
    public const int MostHeights = 250_000_000;

    private static readonly string[] Extensions = [".hgt", ".zip", ".gz", ".tif", ".tiff"];

    /// <summary>The models in a file, in a folder, or in the files that a pattern matches, which Windows's shells do not expand.</summary>
    public static List<ElevationFile> OpenAll(Host host, string name)
    {
        string path = host.PathOf(name);
        if (File.Exists(path))
        {
            return Open(name, path);
        }

        string[] found =
            Directory.Exists(path) ? Array.FindAll(Directory.GetFiles(path), file => Extensions.Contains(ExtensionOf(file)))
            : Path.GetDirectoryName(path) is { } folder && Directory.Exists(folder) ? Directory.GetFiles(folder, Path.GetFileName(path))
            : [];
        return found is []
            ? throw new UsageException($"There is no elevation model at {name}. Give a .hgt, .zip or .tif file, or a folder of them.")
            : [.. found.Order(StringComparer.Ordinal).SelectMany(file => Open(Path.GetRelativePath(host.Directory, file), file))];
    }

    public static UsageException Damaged(string name) => new($"{name} is damaged or cut short. Download it again.");

    public ElevationGrid Read() => new(Layout, Refusing(Name, ReadMetres));

    private static List<ElevationFile> Open(string name, string path)
    {
        List<ElevationFile> files = Refusing<List<ElevationFile>>(
            name,
            () =>
                ExtensionOf(path) switch
                {
                    ".hgt" => [HgtReader.Open(name, path)],
                    ".gz" => [HgtReader.OpenGzipped(name, path)],
                    ".zip" => HgtReader.OpenZipped(name, path),
                    _ => [GeoTiffReader.Open(name, path)],
                }
        );
        return files.Find(file => file.Layout.Count > MostHeights) is { } huge
            ? throw new UsageException(
                $"{huge.Name} has {huge.Layout.Count.Grouped()} heights, and the limit is {MostHeights.Grouped()}. "
                    + "Cut out the part around the places: gdal_translate -projwin WEST NORTH EAST SOUTH in.tif out.tif"
            )
            : files;
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The TIFF library meets damage with whichever exception the bad number leads to.</summary>
    private static T Refusing<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure)
            when (failure is EndOfStreamException or not (UsageException or IOException or UnauthorizedAccessException))
        {
            throw failure is OutOfMemoryException
                ? new UsageException($"{name} does not fit into this machine's memory, or is damaged. Use fewer or coarser models.")
                : Damaged(name);
        }
    }
}
