using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using DayLength.Builder.Model;

namespace DayLength.Cli.Editing;

/// <summary>
/// Changes one spot of a JSON text and leaves every other character alone. In what it is given to insert, \n stands for the
/// text's own line end and \t for its own step of indentation.
/// </summary>
internal sealed partial class JsonEditor(string text)
{
    private readonly string _lineEnd = LineEnd().Match(text) is { Success: true } found ? found.Value : "\n";
    private readonly string _step = Indentation().Match(text) is { Success: true } found ? found.Value : "  ";

    // A bare replacement character would be taken for a sign of a wrong encoding.
    public static string Quote(string value) =>
        $"\"{JsonEncodedText.Encode(value, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"".Replace(
            "\uFFFD",
            "\\uFFFD",
            StringComparison.Ordinal
        );

    /// <summary>The text with a key of an object set to a value.</summary>
    public string Set(JsonValue owner, string key, string value) =>
        owner[key] is { } old
            ? text[..old.Offset] + Laid(value, IndentAt(old.Offset)) + text[old.End..]
            : Append(owner, [$"{Quote(key)}: {value}"]);

    /// <summary>The text with more items in a list, or more members in an object.</summary>
    public string Append(JsonValue container, IReadOnlyList<string> items)
    {
        int close = container.End - 1,
            afterComments = text.AsSpan(0, close).TrimEnd().Length;
        if (container.Items.Count == 0)
        {
            string outer = IndentAt(container.Offset);
            return text[..afterComments] + Lines(items, outer + _step) + _lineEnd + outer + text[close..];
        }

        JsonValue last = container.Items[^1];
        int start = container.Items[container.Kind == JsonKind.Object ? ^2 : ^1].Offset;
        if (!StartsLine(start) && items is [var only])
        {
            return text.Insert(last.End, ", " + Laid(only, IndentAt(start)));
        }

        bool hasComma = Comment().Replace(text[last.End..close], "").Contains(',', StringComparison.Ordinal);
        return text[..last.End]
            + (hasComma ? "" : ",")
            + text[last.End..afterComments]
            + Lines(items, IndentAt(start) + (StartsLine(start) ? "" : _step))
            + (hasComma ? "," : "")
            + text[afterComments..];
    }

    public bool StartsLine(int offset) => LineStart(offset) + IndentAt(offset).Length == offset;

    private string Lines(IEnumerable<string> items, string indent) => Laid("\n" + string.Join(",\n", items), indent);

    private string Laid(string inserted, string indent) =>
        inserted.Replace("\t", _step, StringComparison.Ordinal).Replace("\n", _lineEnd + indent, StringComparison.Ordinal);

    private int LineStart(int offset) => text.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;

    private string IndentAt(int offset) => string.Concat(text[LineStart(offset)..offset].TakeWhile(char.IsWhiteSpace));

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"(?<=[\r\n])[ \t]+(?=[""{])")]
    private static partial Regex Indentation();

    [GeneratedRegex(@"//[^\r\n]*|/\*.*?\*/", RegexOptions.Singleline)]
    private static partial Regex Comment();
}
