using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace DayLength.Cli.Towns;

/// <summary>
/// The world's towns of over 15,000 people, which make-table.mjs packs into towns.tsv.br. It is unpacked on first use, and a search
/// by name parses only the lines that match. Tabs part the cells, and each key has a space on both sides:
/// <code>
/// #country's code | its names …
/// @zone | state | state's code
/// name | latitude and longitude, in thousandths of a degree: 2 | thousands of people | keys of its own names | keys of other names
/// </code>
/// </summary>
internal static class TownTable
{
    private const int OwnKeys = 4,
        OtherKeys = 5;

    /// <summary>Enough for the unpacked table, so that it is not copied as it grows.</summary>
    private const int RoomForBytes = 1_600_000;

    private static readonly Lazy<byte[]> Utf8 = new(Unpack);
    private static readonly Lazy<List<Town>> Parsed = new(ParseAll);

    public static IReadOnlyList<Town> All => Parsed.Value;

    /// <summary>The towns whose own name it is, and those that only go by it: as a foreign, historic or short one.</summary>
    /// <param name="key">The name in small letters and digits, without accents.</param>
    public static (List<Town> Own, List<Town> Other) Named(string key)
    {
        string sought = $" {key} ";
        byte[] soughtBytes = Encoding.UTF8.GetBytes(sought);
        List<Town> own = [],
            other = [];
        for (int at = Next(soughtBytes, 0); at >= 0; at = Next(soughtBytes, Next("\n"u8, at)))
        {
            string line = LineBefore(at, "\n"u8);
            string[] cells = line.Split('\t');
            if (cells.Length > OtherKeys && cells[0][0] != '#' && (Has(cells[OwnKeys]) || Has(cells[OtherKeys])))
            {
                District district = ParseDistrict(LineBefore(at, "\n@"u8), LineBefore(at, "\n#"u8).Split('\t'));
                (Has(cells[OwnKeys]) ? own : other).Add(ParseTown(line, district));
            }
        }

        return (own, other);

        bool Has(string keys) => keys.Contains(sought, StringComparison.Ordinal);
    }

    private static int Next(ReadOnlySpan<byte> sought, int from) =>
        Utf8.Value.AsSpan(from).IndexOf(sought) is >= 0 and var at ? from + at : -1;

    private static string LineBefore(int at, ReadOnlySpan<byte> mark)
    {
        int start = Utf8.Value.AsSpan(0, at).LastIndexOf(mark) + mark.Length;
        return Encoding.UTF8.GetString(Utf8.Value.AsSpan(start..Next("\n"u8, start)));
    }

    private static byte[] Unpack()
    {
        Stream resource = typeof(TownTable).Assembly.GetManifestResourceStream("towns.tsv.br")!;
        using var packed = new BrotliStream(resource, CompressionMode.Decompress);
        using var bytes = new MemoryStream(RoomForBytes);

        // The first line then starts as all others do.
        bytes.WriteByte((byte)'\n');
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static List<Town> ParseAll()
    {
        List<Town> towns = [];
        string[] country = [];
        District? district = null;
        foreach (ReadOnlySpan<char> line in Encoding.UTF8.GetString(Utf8.Value).AsSpan().Trim('\n').EnumerateLines())
        {
            switch (line[0])
            {
                case '#':
                    country = line[1..].ToString().Split('\t');
                    break;
                case '@':
                    district = ParseDistrict(line[1..].ToString(), country);
                    break;
                default:
                    towns.Add(ParseTown(line, district!));
                    break;
            }
        }

        return towns;
    }

    private static District ParseDistrict(string line, string[] country)
    {
        string[] cells = line.Split('\t');
        return new(cells[0], cells[1], cells[2], country);
    }

    private static Town ParseTown(ReadOnlySpan<char> line, District district) =>
        new(
            TakeCell(ref line).ToString(),
            new(TakeNumber(ref line) / 1000.0, TakeNumber(ref line) / 1000.0),
            TakeNumber(ref line),
            district
        );

    private static int TakeNumber(ref ReadOnlySpan<char> rest) => int.Parse(TakeCell(ref rest), CultureInfo.InvariantCulture);

    private static ReadOnlySpan<char> TakeCell(ref ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> cell = rest[..rest.IndexOf('\t')];
        rest = rest[(cell.Length + 1)..];
        return cell;
    }
}
