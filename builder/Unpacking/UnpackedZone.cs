using DayLength.Basics;
using DayLength.Builder.Model;
using DayLength.Builder.Packing;
using DayLength.Zones;

namespace DayLength.Builder.Unpacking;

/// <summary>A zone's offset up to a second, which counts from the start of a year in UT.</summary>
internal readonly record struct OffsetUntil(int Until, int Minutes);

/// <summary>A zone's rules in some years and the year on either side, listed for each kind of year.</summary>
/// <param name="FirstYear">The year that <paramref name="RecordOfYear"/> starts with.</param>
/// <param name="Records">Each list of offsets that some year has. Its last lasts until <see cref="int.MaxValue"/>.</param>
/// <param name="RecordOfYear">For each year, the place of its record.</param>
internal sealed record UnpackedZone(string Name, int FirstYear, OffsetUntil[][] Records, int[] RecordOfYear)
{
    /// <summary>The reader guesses an instant's year, so a record reaches this many days into its neighbours.</summary>
    private const int Overlap = 4;

    public static UnpackedZone Of(string name, Years years)
    {
        var zone = new CompiledZone(ZoneWriter.Write(name).Words);
        int first = years.Runs[0].First - 1,
            last = years.Runs[years.Runs.Count - 1].Last + 1;
        EquatableArray<OffsetUntil>[] each =
        [
            .. Enumerable.Range(first, last - first + 1).Select(year => new EquatableArray<OffsetUntil>(Offsets(zone, year))),
        ];
        List<EquatableArray<OffsetUntil>> records = [.. each.Distinct()];
        return new(name, first, [.. records.Select(record => record.ToArray())], [.. each.Select(record => records.IndexOf(record))]);
    }

    private static IEnumerable<OffsetUntil> Offsets(CompiledZone zone, int year)
    {
        long start = Gregorian.Midnight(Gregorian.NewYear(year)),
            end = Gregorian.Midnight(Gregorian.NewYear(year + 1) + Overlap);
        for (long instant = Gregorian.Midnight(Gregorian.NewYear(year) - Overlap); (instant = zone.NextChange(instant, end + 1)) <= end;)
        {
            yield return new((int)(instant - start), zone.MinutesAt(instant - 1));
        }

        yield return new(int.MaxValue, zone.MinutesAt(end));
    }
}
