namespace DayLength.Builder.Model;

internal enum JsonKind
{
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

/// <summary>A JSON value that knows where it stands in its file.</summary>
internal sealed class JsonValue(JsonKind kind, int offset, int length, string text, IReadOnlyList<JsonValue> items)
{
    public JsonKind Kind { get; } = kind;

    public int Offset { get; } = offset;

    public int Length { get; } = length;

    public int End => Offset + Length;

    /// <summary>A string's content, or a number or literal as written. Empty for an array or object.</summary>
    public string Text { get; } = text;

    /// <summary>An array's items; or an object's keys and values in turn, repeated keys included.</summary>
    public IReadOnlyList<JsonValue> Items { get; } = items;

    public IEnumerable<(JsonValue Key, JsonValue Value)> Members =>
        Enumerable.Range(0, Items.Count / 2).Select(i => (Items[2 * i], Items[2 * i + 1]));

    /// <summary>An object's first value under one of <see cref="Keys"/>, in any spelling; or null.</summary>
    public JsonValue? this[string key] => Members.FirstOrDefault(member => Keys.Recognize(member.Key.Text) == key).Value;
}
