using System;
using System.Globalization;
using DayLength;
using DayLength.Classic;

// C# 7.3, so that the same program runs on every platform.
internal static class Program
{
    internal static void Main()
    {
        Place[] places =
        {
            Sunrise.Warsaw,
            Sunrise.Tromsø,
            Sunrise.Kiritimati,
            Sunrise.SouthPole,
            Sunrise.Poland.At(51.11, 17.03),
            new Place(-89.95, 180, TimeSpan.FromHours(12)),
        };
        foreach (Place place in places)
        {
            foreach (int year in new[] { 2024, 2077 })
            {
                foreach (SolarDay listed in place[year])
                {
                    SolarDay day = place[year][listed.Month, listed.Day];
                    Console.WriteLine(
                        string.Join(
                            ",",
                            Text(day.Sunrise),
                            Text(day.Noon),
                            Text(day.Sunset),
                            day.Source,
                            day.Kind,
                            Text(day[SolarEvent.CivilDusk])
                        )
                    );
                }

                // Mono compiles each method when it is first called, so the rest of the API must run too.
                YearSummary summary = place[year].Summarize();
                SwitchRule rule = new SwitchRule(SolarEvent.Sunset, TimeSpan.FromMinutes(-15)).NotBefore(TimeSpan.FromHours(17));
                DateTimeOffset equinox = summary.MarchEquinox;
                Console.WriteLine(
                    string.Join(
                        ",",
                        summary.LongestDay,
                        Text(equinox),
                        Text(place.Next(rule, equinox)),
                        place.IsSunUp(equinox),
                        (int)(place.PositionAt(equinox).RefractedAltitude * 100)
                    )
                );
            }
        }

        foreach (IClassicMethod method in ClassicMethods.All)
        {
            Console.WriteLine(method.Name + "," + (int)method.Estimate(52.2, 20.9, 2024, 3, 20).Length.Value.TotalSeconds);
        }
    }

    private static string Text(DateTimeOffset? time) => time?.ToString("yyyy-MM-ddTHH:mm:sszzz", CultureInfo.InvariantCulture);
}
