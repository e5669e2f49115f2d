using DayLength.Builder.Json;
using DayLength.Builder.Model;
using DayLength.Builder.Text;

namespace DayLength.Builder.Settings;

/// <summary>One JSON object of the file, with its keys recognized. It reports what is wrong with them and their values.</summary>
internal sealed class JsonObjectReader
{
    private readonly JsonValue _owner;
    private readonly ProblemReporter _reporter;
    private readonly FilePosition? _entry;
    private readonly Dictionary<string, JsonValue> _values = [];
    private readonly Dictionary<string, Problem> _misspelt = [];
    private readonly Dictionary<string, (Problem Warning, JsonValue Value)> _ignored = [];

    /// <param name="allowed">The keys that it may have.</param>
    /// <param name="label">What messages call it.</param>
    /// <param name="entry">The entry that they are about, or null at the top of the file.</param>
    public JsonObjectReader(JsonValue owner, string[] allowed, string label, ProblemReporter reporter, FilePosition? entry = null)
    {
        (_owner, _reporter, _entry, Label) = (owner, reporter, entry, label);
        JsonValue? likeName = entry is not null && owner[Keys.Name] is null ? KeyLikeName(owner) : null;
        foreach ((JsonValue typed, JsonValue value) in owner.Members)
        {
            string? key = Keys.Recognize(typed.Text);
            if (typed == likeName)
            {
                Report(ProblemId.UnknownKey, typed, $"\"{Keys.Name}\" is missing. Rename {Problem.Quote(typed.Text)} to it.", typed.Text);
                _misspelt[Keys.Name] = _reporter.Problems[^1];
            }
            else if (key is null || !allowed.Contains(key))
            {
                ReportUnknown(typed, value, key, allowed);
            }
            else if (_values.ContainsKey(key))
            {
                Report(
                    Keys.Later.Contains(key) ? ProblemId.UnknownKey : ProblemId.RepeatedKey,
                    typed,
                    $"{Problem.Quote(typed.Text)} gives \"{key}\" a second time. Remove one of the two.",
                    key
                );
                _ignored[key] = (_reporter.Problems[^1], value);
            }
            else
            {
                _values[key] = value;
            }
        }
    }

    public string Label { get; }

    public bool HasErrors { get; private set; }

    /// <summary>A key's value. Null counts as absent.</summary>
    public JsonValue? this[string key] => _values.TryGetValue(key, out JsonValue value) && value.Kind != JsonKind.Null ? value : null;

    public bool IsMisspelt(string key) => _misspelt.ContainsKey(key);

    /// <summary>A value for a key that has no effect, being wrong, repeated, misspelt or misplaced; or null.</summary>
    public (Problem Warning, JsonValue Value)? Ignored(string key) =>
        _ignored.TryGetValue(key, out (Problem Warning, JsonValue Value) found) && found.Value.Kind != JsonKind.Null ? found : null;

    public JsonValue? Required(string key, string cure)
    {
        if (this[key] is { } value)
        {
            return value;
        }

        // One slip gives one diagnostic: the warning of the misspelt key becomes the error.
        if (_misspelt.TryGetValue(key, out Problem warning))
        {
            _reporter.Problems[_reporter.Problems.LastIndexOf(warning)] = warning with { Id = ProblemId.MissingKey };
            HasErrors = true;
        }
        else
        {
            Report(ProblemId.MissingKey, _owner, $"\"{key}\" is missing. {cure}", key);
        }

        return null;
    }

    /// <summary>Reads a key's value, or one item of it. False if there is none, or after reporting why it is wrong.</summary>
    public bool TryRead<T>(string key, JsonValue? value, Func<string, ParsedValue<T>> parse, out T result)
    {
        result = default!;
        if (value is null)
        {
            return false;
        }

        ParsedValue<T> parsed = Parse(value, parse);
        if (parsed.Refusal is { } refusal)
        {
            Refuse(key, value, refusal);
        }

        result = parsed.Value;
        return parsed.Refusal is null;
    }

    public T ReadOr<T>(string key, Func<string, ParsedValue<T>> parse, T otherwise) =>
        TryRead(key, this[key], parse, out T result) ? result : otherwise;

    /// <summary>Reads one of <see cref="Keys.Later"/>.</summary>
    public T ReadOrIgnore<T>(string key, Func<string, ParsedValue<T>> parse, T otherwise)
    {
        ParsedValue<T> parsed = this[key] is { } value ? Parse(value, parse) : otherwise;
        if (parsed.Refusal is { } refusal)
        {
            Ignore(key, this[key]!, refusal.Reason);
            return otherwise;
        }

        return parsed.Value;
    }

    /// <summary>Reads a key that takes one value or a list of them. Null if it is absent or wrong.</summary>
    public List<T>? ReadList<T>(string key, Func<string, ParsedValue<IReadOnlyList<T>>> parse)
    {
        if (this[key] is not { } value)
        {
            return null;
        }

        List<T> all = [];
        foreach (JsonValue item in value.Kind == JsonKind.Array ? value.Items : [value])
        {
            if (!TryRead(key, item, parse, out IReadOnlyList<T> some))
            {
                return null;
            }

            all.AddRange(some);
        }

        return all;
    }

    public void Refuse(string key, JsonValue value, Refusal refusal) =>
        Report(refusal.Id, value, $"{key} {_reporter.Excerpt(value.Offset, value.Length)} {refusal.Reason}", key);

    /// <summary>Warns with the ID that 1.0 gave the key, so that a project which silenced it then still builds.</summary>
    public void Ignore(string key, JsonValue value, string reason)
    {
        Refuse(key, value, new($"{reason} Until then, \"{key}\" has no effect.", ProblemId.UnknownKey));
        _ignored[key] = (_reporter.Problems[^1], this[key]!);
    }

    /// <summary>The key lets repeats of a warning, or of a missing key, be counted. Each wrong value needs its own cure.</summary>
    public void Report(ProblemId id, JsonValue at, string message, string? key = null)
    {
        bool isCounted = _entry is not null && id is ProblemId.MissingKey or >= ProblemId.UnknownKey;
        _reporter.Report(id, at.Offset, at.Length, Label + ": " + message, _entry, isCounted ? key : null);
        HasErrors |= _reporter.Problems[^1].IsError;
    }

    private static JsonValue? KeyLikeName(JsonValue owner) =>
        owner
            .Members.Where(member => member.Value.Kind is JsonKind.String or JsonKind.Number)
            .Select(member => (member.Key, Rank: Array.IndexOf(Keys.LikeName, UserText.Fold(member.Key.Text))))
            .Where(candidate => candidate.Rank >= 0)
            .OrderBy(candidate => candidate.Rank)
            .FirstOrDefault()
            .Key;

    private static ParsedValue<T> Parse<T>(JsonValue value, Func<string, ParsedValue<T>> parse) =>
        value.Kind is JsonKind.Array or JsonKind.Object ? new Refusal("is a list or an object. Give a single value.") : parse(value.Text);

    private void ReportUnknown(JsonValue typed, JsonValue value, string? misplaced, string[] allowed)
    {
        string quoted = Problem.Quote(typed.Text);
        if (Keys.MeansHeightAboveSea(typed.Text))
        {
            Report(
                ProblemId.ElevationIgnored,
                typed,
                $"{quoted} is ignored: height above sea level does not move the horizon. "
                    + $"Remove it, or give \"{Keys.Height}\", the metres above the surrounding land or sea.",
                typed.Text
            );
            return;
        }

        string? nearest = misplaced is null ? _reporter.NearestKey(typed.Text, allowed) : null;
        string cure =
            nearest is not null ? $"Did you mean \"{nearest}\"?"
            : misplaced is null ? "Remove it, or make it a comment."
            : Keys.OfFile.Contains(misplaced) ? "It belongs at the top of the file."
            : $"It belongs in an entry of \"{(Keys.OfLocation.Contains(misplaced) ? Keys.Locations : Keys.Regions)}\".";
        Report(ProblemId.UnknownKey, typed, $"the key {quoted} is not known here, and has no effect. {cure}", typed.Text);
        if (nearest is not null)
        {
            _misspelt[nearest] = _reporter.Problems[^1];
        }

        if ((misplaced ?? nearest) is { } meant && _owner[meant] is var own && (own is null || own == value))
        {
            _ignored[meant] = (_reporter.Problems[^1], value);
        }
    }
}
