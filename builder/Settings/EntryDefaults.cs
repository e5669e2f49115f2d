using DayLength.Builder.Json;
using DayLength.Builder.Model;
using DayLength.Builder.Text;

namespace DayLength.Builder.Settings;

/// <summary>The keys that the top of the file gives as defaults and an entry may replace. Null where neither gives one.</summary>
internal sealed record EntryDefaults(
    Years? Years,
    string? Zone,
    int? ToleranceSeconds,
    HorizonSettings Horizon,
    EquatableArray<int> Twilights,
    bool Fallback
)
{
    public static EntryDefaults Defaults { get; } = new(null, null, null, HorizonSettings.Standard, default, Fallback: true);

    /// <summary>These options, with those that an object gives in their place.</summary>
    /// <param name="entry">An entry that they are for, whose place tells what a zone's abbreviation stands for.</param>
    public EntryDefaults With(JsonObjectReader fields, JsonValue? entry, ProblemReporter reporter) =>
        new(
            ReadYears(fields) ?? Years,
            fields.TryRead(Keys.TimeZone, fields[Keys.TimeZone], text => ParseZone(text, entry, reporter), out string zone) ? zone : Zone,
            fields.TryRead(Keys.Tolerance, fields[Keys.Tolerance], ValueParser.ToleranceSeconds, out int seconds)
                ? seconds
                : ToleranceSeconds,
            fields.ReadOr(Keys.Horizon, ValueParser.Horizon, Horizon) with
            {
                Metres = fields.ReadOr(Keys.Height, ValueParser.HeightInMetres, Horizon.Metres),
                Pressure = fields.ReadOrIgnore(Keys.Pressure, ValueParser.Pressure, Horizon.Pressure),
                Temperature = fields.ReadOrIgnore(Keys.Temperature, ValueParser.Temperature, Horizon.Temperature),
            },
            ReadTwilights(fields) ?? Twilights,
            fields.ReadOr(Keys.Fallback, ValueParser.Switch, Fallback)
        );

    private static ParsedValue<string> ParseZone(string text, JsonValue? entry, ProblemReporter reporter) =>
        ZoneNames.Parse(text, suggest: false) is { Refusal: null } known
            ? known
            : ZoneNames.Parse(text, RoughPoint(entry), reporter.WantsSuggestions);

    /// <summary>An entry's point or corner, without a word on what is wrong with it.</summary>
    private static Point? RoughPoint(JsonValue? json)
    {
        if (json is not { Kind: JsonKind.Object })
        {
            return null;
        }

        ParsedValue<double> latitude = CoordinateParser.Parse((json[Keys.Latitude] ?? json[Keys.South])?.Text ?? "", Axis.Latitude),
            longitude = CoordinateParser.Parse((json[Keys.Longitude] ?? json[Keys.West])?.Text ?? "", Axis.Longitude);
        return latitude.Refusal is null && longitude.Refusal is null ? new Point(latitude.Value, longitude.Value)
            : CoordinatePairParser.Parse(json[Keys.Coordinates]?.Text ?? "") is { Refusal: null } pair ? pair.Value
            : null;
    }

    private static Years? ReadYears(JsonObjectReader fields)
    {
        List<YearRun>? runs = fields.ReadList(Keys.Years, ValueParser.YearRuns);
        if (runs is [])
        {
            fields.Refuse(Keys.Years, fields[Keys.Years]!, new("is empty. Give at least one year.", ProblemId.BadYears));
        }

        return runs is [_, ..] ? Years.Of(runs) : null;
    }

    private static EquatableArray<int>? ReadTwilights(JsonObjectReader fields)
    {
        if (fields.ReadList(Keys.Twilights, ValueParser.Twilight) is not { } given)
        {
            return null;
        }

        var altitudes = new EquatableArray<int>(given.Distinct().OrderBy(altitude => altitude));
        if (altitudes.Count > Limits.Twilights)
        {
            fields.Refuse(
                Keys.Twilights,
                fields[Keys.Twilights]!,
                new($"has more than {Limits.Twilights.Text()} altitudes. Leave the rest to the solver.", ProblemId.OverLimit)
            );
        }

        return altitudes;
    }
}
