using DayLength.Builder.Text;
using DayLength.Builder.Unpacking;
using static DayLength.Cli.Exporting.CText;

namespace DayLength.Cli.Exporting;

/// <summary>Writes a zone's offsets through some years as a dl_zone_table_.</summary>
internal static class ZoneTableWriter
{
    private const int Epoch = 1970;

    /// <param name="flash">Where its arrays go.</param>
    /// <param name="prefix">What their names start with.</param>
    public static string Write(FlashDataWriter flash, string prefix, UnpackedZone zone)
    {
        int length = zone.Records.Max(record => record.Length);
        IEnumerable<string> offsets = zone
            .Records.SelectMany(record => record.Concat(Enumerable.Repeat(record[^1], length - record.Length)))
            .Select(offset => Braced(offset.Until == int.MaxValue ? "0x7FFFFFFF" : offset.Until, offset.Minutes));
        return Braced(
            flash.Array(CType.Offset with { PerLine = length }, prefix + "offsets", offsets),
            flash.Array(CType.Byte, prefix + "years", zone.RecordOfYear.Select(record => record.Text())),
            "0x" + CNames.Hash(zone.Name),
            zone.FirstYear - Epoch,
            length
        );
    }
}
