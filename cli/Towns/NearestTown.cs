using DayLength.Builder.Model;

namespace DayLength.Cli.Towns;

/// <summary>Finds the town that is nearest to a point. Towns are tried in bands of latitude, outwards from the point's own.</summary>
internal static class NearestTown
{
    private const int BandsInADegree = 10,
        BandCount = 180 * BandsInADegree + 1;

    /// <summary>A little less than the truth, so that the search never stops too early.</summary>
    private const double KilometresInABand = 111.0 / BandsInADegree;

    private static readonly Lazy<List<Town>?[]> Bands = new(PutInBands);

    /// <param name="except">A town to pass over, or null.</param>
    public static Town To(Point point, Town? except = null)
    {
        Town? nearest = null;
        double least = double.MaxValue;
        Search(BandOf(point));
        for (int away = 1; (away - 1) * KilometresInABand < least; away++)
        {
            Search(BandOf(point) + away);
            Search(BandOf(point) - away);
        }

        return nearest!;

        void Search(int band)
        {
            foreach (Town town in Bands.Value.ElementAtOrDefault(band) ?? [])
            {
                if (point.KilometresTo(town.Point) is var distance && distance < least && town != except)
                {
                    (nearest, least) = (town, distance);
                }
            }
        }
    }

    private static int BandOf(Point point) => (int)((point.Latitude + 90) * BandsInADegree);

    private static List<Town>?[] PutInBands()
    {
        var bands = new List<Town>?[BandCount];
        foreach (Town town in TownTable.All)
        {
            (bands[BandOf(town.Point)] ??= []).Add(town);
        }

        return bands;
    }
}
