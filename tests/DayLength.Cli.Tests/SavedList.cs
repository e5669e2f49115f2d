using System.Globalization;
using System.Text;
using System.Text.Json;
using DayLength.Builder.Model;

namespace DayLength.Cli.Tests;

/// <summary>One list of places, as spreadsheets and other programs might save it.</summary>
internal static class SavedList
{
    public static readonly (string Name, Point Point, string Zone)[] Places =
    [
        ("São Paulo", new(-23.55, -46.63), "America/Sao_Paulo"),
        ("The \"Old\" Mill, east; 2", new(52.5, 13), "Europe/Berlin"),
        ("Two\nlines", new(0, -0.125), "UTC"),
        ("=SUM(A1|A2)", new(-33.9, 151.2), "+10:00"),
        ("007", new(69.65, 18.96), "Europe/Oslo"),
    ];

    public static (byte[] Bytes, bool IsLegacy) InSomeForm(Random random)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Encoding encoding = random.Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.GetEncoding(1252));
        bool isJson = random.Next(4) == 0;
        string text = isJson ? Json(random) : Csv(random);
        return ([.. random.Pick(encoding.GetPreamble(), []), .. encoding.GetBytes(text)], encoding.CodePage == 1252 && !isJson);
    }

    private static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static string Json(Random random)
    {
        var objects = Places.Select(place => new
        {
            place.Name,
            Lat = place.Point.Latitude,
            Lng = place.Point.Longitude,
            TimeZone = place.Zone,
        });
        var features = Places.Select(place => new
        {
            type = "Feature",
            properties = new { name = place.Name, tz = place.Zone },
            geometry = new { type = "Point", coordinates = new[] { place.Point.Longitude, place.Point.Latitude } },
        });
        return JsonSerializer.Serialize(
            random.Pick<object>(objects, new { count = 5, sites = objects }, new { type = "FeatureCollection", features })
        );
    }

    private static string Csv(Random random)
    {
        string separator = random.Pick(",", ";", "\t", "|"),
            mark = random.Pick(".", ","),
            lineEnd = random.Pick("\n", "\r\n", "\r");
        bool isPair = random.Next(3) == 0,
            quotesAll = random.Next(3) == 0;
        List<string[]> columns =
        [
            [random.Pick("name", "NAME", " Site ", "City"), .. Places.Select(place => place.Name)],
            [random.Pick("tz", "Time Zone", "time_zone"), .. Places.Select(place => place.Zone)],
            [random.Pick("Notes", "", "Population"), .. Places.Select(_ => random.Pick("", "1,200", "x"))],
            isPair
                ?
                [
                    random.Pick("Coordinates", "lat/lon"),
                    .. Places.Select(place => $"{Number(place.Point.Latitude)}, {Number(place.Point.Longitude)}"),
                ]
                : [random.Pick("lat", "Latitude", "LATITUDE_DEG"), .. Places.Select(place => Number(place.Point.Latitude))],
            [isPair ? "Other" : random.Pick("lon", "Longitude", "lng"), .. Places.Select(place => Number(place.Point.Longitude))],
        ];
        columns = [.. columns.OrderBy(_ => random.Next())];
        IEnumerable<string> rows = Enumerable
            .Range(0, Places.Length + 1)
            .Select(row =>
                string.Join(separator, columns.Select(column => Cell(column[row]))) + random.Pick("", "", lineEnd, lineEnd + separator)
            );
        return random.Pick("", "Our sites" + lineEnd, Cell("Sites, as of May") + separator + lineEnd + lineEnd)
            + string.Join(lineEnd, rows);

        string Number(double degrees) => degrees.ToString(CultureInfo.InvariantCulture).Replace(".", mark);

        string Cell(string text) => quotesAll || text.AsSpan().ContainsAny(separator + "\"\n") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
