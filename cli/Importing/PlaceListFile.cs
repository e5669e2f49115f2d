using System.IO.Compression;
using System.Text;
using DayLength.Builder.Text;
using DayLength.Cli.Files;

namespace DayLength.Cli.Importing;

/// <summary>A file with a list of places, read by the format that its content shows.</summary>
/// <param name="IsGuessed">Its encoding is not known, so whatever is not ASCII may be misread.</param>
internal sealed record PlaceListFile(Sheet Sheet, bool IsGuessed)
{
    private const int MostDocuments = 1000;

    /// <param name="legacy">What to take if the file is not Unicode.</param>
    public static PlaceListFile Read(Host host, string file, ImportOptions options, Encoding? legacy)
    {
        byte[] bytes = TextFile.ReadBytes(host.PathOf(file));
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            List<(string Name, TextFile File)> documents = Unpack(bytes, file, legacy);
            return new(
                XmlSheetReader.Read([.. documents.Select(document => (document.Name, document.File.Text))]),
                documents.Any(document => document.File.IsGuessed)
            );
        }

        TextFile read = TextFile.Decode(bytes, legacy).RequireText(file);
        Sheet sheet =
            CsvLayout.FitsNumbers(read.Text, options) ? CsvSheetReader.Read(read.Text, options)
            : LenientXml.Opens(read.Text) ? XmlSheetReader.Read([(file, read.Text)])
            : LenientJson.Opens(read.Text) ? JsonSheetReader.Read(read.Text, options)
            : CsvSheetReader.Read(read.Text, options);
        return new(sheet, read.IsGuessed);
    }

    /// <summary>The KML in a KMZ, in memory. It counts as it unpacks, since the sizes that an archive states may be wrong.</summary>
    private static List<(string Name, TextFile File)> Unpack(byte[] bytes, string file, Encoding? legacy)
    {
        List<(string Name, TextFile File)> documents = [];
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            byte[] buffer = GC.AllocateUninitializedArray<byte>(TextFile.MostBytes + 1);
            int used = 0;
            foreach (ZipArchiveEntry entry in archive.Entries.Where(IsKml))
            {
                using Stream stream = entry.IsEncrypted
                    ? throw new UsageException($"{file} has a password. Unpack it first.")
                    : entry.Open();
                int length = stream.ReadAtLeast(buffer.AsSpan(used), buffer.Length - used, throwOnEndOfStream: false);
                if (used + length > TextFile.MostBytes || documents.Count == MostDocuments)
                {
                    throw new UsageException(
                        $"{file} unpacks to more than {TextFile.MostBytes >> 20} MB of KML, or {MostDocuments.Grouped()} files. Split it."
                    );
                }

                documents.Add((entry.FullName, TextFile.Decode(buffer[used..(used + length)], legacy)));
                used += length;
            }
        }
        catch (InvalidDataException)
        {
            throw new UsageException($"{file} is a damaged archive. Save a workbook as CSV, or a map as KMZ again.");
        }

        return documents is [] ? throw new UsageException($"{file} is an archive without KML. Save a workbook as CSV first.") : documents;
    }

    // macOS adds a hidden twin of each file to an archive.
    private static bool IsKml(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal);
}
