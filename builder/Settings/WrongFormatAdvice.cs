using DayLength.Builder.Model;

namespace DayLength.Builder.Settings;

/// <summary>Knows the files in which people keep places when it sees them, so that a message can point to the tool's import.</summary>
internal static class WrongFormatAdvice
{
    /// <summary>What to say of a text that is a table, or null.</summary>
    public static string? OfText(string text)
    {
        string start = text.Substring(0, Math.Min(text.Length, 4000)).TrimStart(' ', '\t', '\r', '\n', '\uFEFF');
        string[] lines = start.Split('\r', '\n');
        bool isTable =
            start is not ['{' or '[' or '/' or '<', ..]
            && !start.Contains("\":")
            && lines.Count(line => line.IndexOfAny([',', ';', '\t']) >= 0) >= 2;
        return isTable ? "The file is CSV, not JSON. " + Cure("csv") : null;
    }

    public static string OfOtherThanObject(JsonValue root) =>
        "The file must hold one object. Write { \"years\": \"2024-2035\", \"locations\": [ … ] }."
        + (IsListOfObjects(root) ? " This is a bare list. " + Cure("json") : "");

    /// <summary>What to say of a file with no entries, and the key that it is about, if any.</summary>
    public static (JsonValue? Key, string Message) OfNoPlaces(JsonValue root)
    {
        const string None = "The file has no places";
        if (root.Members.FirstOrDefault(member => member is { Key.Text: "type", Value.Text: "FeatureCollection" or "Feature" }) is { } type)
        {
            return (type.Key, $"{None} that DayLength reads: it is GeoJSON. {Cure("geojson")}");
        }

        JsonValue? list = root
            .Members.Where(member => Keys.Recognize(member.Key.Text) is null && HoldsList(member.Value))
            .OrderByDescending(member => member.Value.Length)
            .FirstOrDefault()
            ?.Key;
        return list is null
            ? (null, $"{None}. List them under \"{Keys.Locations}\", or run: daylength add Berlin")
            : (list, $"{None}, but {Problem.Quote(list.Text)} looks like their list. Name that key \"{Keys.Locations}\". {Cure("json")}");
    }

    private static bool IsListOfObjects(JsonValue value) => value is { Kind: JsonKind.Array, Items: [{ Kind: JsonKind.Object }, ..] };

    private static bool HoldsList(JsonValue value) =>
        IsListOfObjects(value) || (value.Kind == JsonKind.Object && value.Items.Any(HoldsList));

    private static string Cure(string extension) =>
        $"To convert the file, rename it to places.{extension} and run: daylength import places.{extension}";
}
