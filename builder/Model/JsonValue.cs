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
/// <param name="Text">A string's content, or a number or literal as written. Empty for an array or object.</param>
/// <param name="Items">An array's items; or an object's keys and values in turn, repeated keys included.</param>
internal sealed record JsonValue(JsonKind Kind, int Offset, int Length, string Text, IReadOnlyList<JsonValue> Items)
{
    public int End => Offset + Length;

    public IEnumerable<JsonMember> Members =>
        Enumerable.Range(0, Items.Count / 2).Select(i => new JsonMember(Items[2 * i], Items[2 * i + 1]));

    /// <summary>An object's first value under one of <see cref="Keys"/>, in any spelling; or null.</summary>
    public JsonValue? this[string key] => Members.FirstOrDefault(member => Keys.Recognize(member.Key.Text) == key)?.Value;
}

internal sealed record JsonMember(JsonValue Key, JsonValue Value);
