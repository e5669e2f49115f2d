using System.Text.RegularExpressions;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using static DayLength.Skylines.WindowView;

namespace DayLength.Builder.Settings;

/// <summary>Reads a location's window. One slip costs the whole of it, since the rest would be another window.</summary>
internal static class WindowReader
{
    private const string Example = $"Write {{ \"{Keys.Facing}\": 180 }} for one that looks south.";

    /// <summary>Null if there is none, or after reporting why it is ignored.</summary>
    public static WindowSettings? Read(JsonObjectReader fields)
    {
        if (fields[Keys.Window] is not { } json)
        {
            return null;
        }

        if (json.Kind != JsonKind.Object)
        {
            return Ignore(json, "is not one window. " + Example);
        }

        Dictionary<string, double> angles = [];
        foreach ((JsonValue typed, JsonValue value) in json.Members.Where(member => member.Value.Kind != JsonKind.Null))
        {
            string key = UserText.Fold(typed.Text);
            if (!Keys.OfWindow.Contains(key))
            {
                string cure = UserText.Nearest(key, Keys.OfWindow) is { } nearest
                    ? $"Did you mean \"{nearest}\"?"
                    : $"Its keys are {string.Join(", ", Keys.OfWindow)}.";
                return Ignore(typed, "is not a key of a window. " + cure);
            }

            if (angles.ContainsKey(key))
            {
                return Ignore(typed, "is given a second time. Remove one of the two.");
            }

            ParsedValue<double> angle = ReadAngle(key, value.Text);
            if (angle.Refusal is { } refusal)
            {
                return Ignore(value, refusal.Reason);
            }

            angles[key] = angle.Value;
        }

        return angles.TryGetValue(Keys.Facing, out double facing)
            ? new(facing, Or(Keys.Tilt, Upright), Or(Keys.Left, NoLimit), Or(Keys.Right, NoLimit), Or(Keys.Overhang, NoLimit))
            : Ignore(json, $"does not say which way it is \"{Keys.Facing}\". {Example}");

        double Or(string key, double otherwise) => angles.TryGetValue(key, out double degrees) ? degrees : otherwise;

        WindowSettings? Ignore(JsonValue at, string reason)
        {
            fields.Ignore(Keys.Window, at, reason);
            return null;
        }
    }

    /// <summary>
    /// Whether a value that could not be read was meant as a window: it is a number or a direction, or has a key for an angle. Any
    /// other, such as "kitchen", is there for the file's own ends, and must not stop a command that worked before the key was ours.
    /// </summary>
    public static bool IsMeantAsWindow(JsonValue json) =>
        json.Kind switch
        {
            JsonKind.Array => json.Items.Any(IsMeantAsWindow),
            JsonKind.Object => json.Items.Count == 0
                || json.Members.Any(member => UserText.Nearest(member.Key.Text, [.. Keys.OfWindow, .. Keys.LikeFacing]) is not null),
            _ => ValueParser.Degrees(json.Text) is not null
                || Regex.IsMatch(UserText.Fold(json.Text), "^(north|east|south|west|[nesw]){1,3}$"),
        };

    private static ParsedValue<double> ReadAngle(string key, string text) =>
        (key, ValueParser.Degrees(text)) switch
        {
            (Keys.Facing, >= 0 and <= 360 and double degrees) => degrees,
            (Keys.Facing, _) => new Refusal("is not an azimuth. Write degrees from 0 to 360, from north through east: south is 180."),
            (Keys.Overhang, > 0 and <= 180 and double degrees) => degrees,
            (Keys.Overhang, _) => new Refusal("is not an overhang. Write a profile angle above 0 and up to 180, or leave it out."),
            (_, >= 0 and <= 180 and double degrees) => degrees,
            (Keys.Tilt, _) => new Refusal("is not a tilt. Write degrees from the horizontal, from 0 to 180: upright is 90."),
            _ => new Refusal($"is not an angle to the {key}. Write degrees from 0 to 180, counted from where the window faces."),
        };
}
