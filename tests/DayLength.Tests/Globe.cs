namespace DayLength.Tests;

/// <summary>Random points, weighted to where sunrise software goes wrong.</summary>
internal static class Globe
{
    private static readonly string[] Zones =
    [
        "UTC",
        "+14:00",
        "-12:00",
        "+05:45",
        "Europe/London",
        "Pacific/Apia",
        "Australia/Lord_Howe",
        "Africa/Casablanca",
        "America/Nuuk",
    ];

    public static (double Latitude, double Longitude, string Zone, int Year) Point(Random random)
    {
        double latitude = random.Next(8) switch
        {
            0 => 90,
            1 => 90 - 0.15 * random.NextDouble(),
            2 => 90 - 3 * random.NextDouble(),
            3 or 4 => 65.5 + 2.2 * random.NextDouble(),
            _ => 90 * random.NextDouble(),
        };
        double longitude = random.Next(4) switch
        {
            0 => 180,
            1 => 180 - 2 * random.NextDouble(),
            _ => 180 * random.NextDouble(),
        };
        return (
            latitude * Sign(),
            longitude * Sign(),
            Zones[random.Next(Zones.Length)],
            random.Next(2) == 0 ? random.Next(2009, 2030) : random.Next(1602, 2498)
        );

        int Sign() => 2 * random.Next(2) - 1;
    }
}
