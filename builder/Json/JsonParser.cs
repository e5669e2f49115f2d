using System.Globalization;
using System.Text;
using DayLength.Builder.Model;
using DayLength.Builder.Text;

namespace DayLength.Builder.Json;

/// <summary>
/// Parses JSON with comments and trailing commas. System.Text.Json would bind to whatever copy the compiler's
/// host has, which fails in some hosts, and it does not keep the positions of values.
/// </summary>
internal sealed class JsonParser(string text)
{
    private int _at;

    private bool AtEnd => _at >= text.Length;

    private char Next => AtEnd ? '\0' : text[_at];

    /// <summary>The file's one value, or null after reporting the first fault.</summary>
    public static JsonValue? Parse(string text, ProblemReporter reporter)
    {
        try
        {
            var parser = new JsonParser(text);
            JsonValue root = parser.Value(depth: 0);
            parser.SkipBlanks();
            return parser.AtEnd ? root : throw parser.Expected("the end of the file");
        }
        catch (FaultException fault)
        {
            reporter.Report(fault.Id, fault.Offset, 1, fault.Message);
            return null;
        }
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private JsonValue Value(int depth)
    {
        SkipBlanks();
        return Next switch
        {
            '{' => Container(JsonKind.Object, '}', depth + 1),
            '[' => Container(JsonKind.Array, ']', depth + 1),
            '"' => String(),
            '-' or (>= '0' and <= '9') => Number(),
            _ => Literal("true", JsonKind.Boolean)
                ?? Literal("false", JsonKind.Boolean)
                ?? Literal("null", JsonKind.Null)
                ?? throw Expected("a value", "Put text in double quotes."),
        };
    }

    private JsonValue Container(JsonKind kind, char close, int depth)
    {
        if (depth > Limits.Depth)
        {
            throw new FaultException(
                ProblemId.OverLimit,
                _at,
                $"Brackets are nested more than {Limits.Depth.Text()} deep. A locations file needs only 5 levels."
            );
        }

        int start = _at++;
        List<JsonValue> items = [];
        SkipBlanks();
        for (int count = 1; !Take(close); count++)
        {
            if (count > Limits.Entries && !AtEnd)
            {
                throw new FaultException(
                    ProblemId.OverLimit,
                    _at,
                    $"This list has more than {Limits.Entries.Grouped()} entries. "
                        + (
                            items[^1].Kind == JsonKind.Array
                                ? $"A skyline takes {Limits.SkylinePoints.Grouped()} points: use wider steps."
                                : "Cover the places with a region, or split them between projects."
                        )
                );
            }

            if (kind == JsonKind.Object)
            {
                items.Add(Key());
            }

            items.Add(Value(depth));
            SkipBlanks();
            if (!Take(',') && Next != close)
            {
                throw Expected(
                    $"',' or '{close}'",
                    items[^1].Kind == JsonKind.Number
                        ? "Add the comma or bracket; or, if this is part of the value, put the value in double quotes."
                        : "Add the comma or bracket."
                );
            }

            SkipBlanks();
        }

        return new(kind, start, _at - start, "", items.Count == 0 ? Array.Empty<JsonValue>() : items);
    }

    private JsonValue Key()
    {
        JsonValue key =
            Next == '"'
                ? String()
                : throw Expected(
                    "a key",
                    IsDigit(Next)
                        ? "If this is a number with a decimal comma, write it with a point or put it in double quotes."
                        : "Put keys in double quotes."
                );
        SkipBlanks();
        return Take(':') ? key : throw Expected("':'", "Put a colon between the key and its value.");
    }

    private JsonValue String()
    {
        int start = _at++;
        var content = new StringBuilder();
        while (!Take('"'))
        {
            if (AtEnd || Next is '\n' or '\r')
            {
                throw Broken(
                    start,
                    "This text has no closing quote on its line. Add one; write a line break as \\n, and a quote inside text as \\\"."
                );
            }

            content.Append(Take('\\') ? Escape() : text[_at++]);
        }

        return new(JsonKind.String, start, _at - start, content.ToString(), []);
    }

    private char Escape()
    {
        int simple = "\"\\/bfnrt".IndexOf(Next);
        if (simple >= 0)
        {
            _at++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        if (Next == 'u' && _at + 5 <= text.Length && text.Substring(_at + 1, 4) is var digits && digits.All(Uri.IsHexDigit))
        {
            _at += 5;
            return (char)int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        throw Broken(_at - 1, "This backslash starts no known escape. Write a backslash as \\\\.");
    }

    private JsonValue Number()
    {
        int start = _at;
        Take('-');
        if (Take('0') ? IsDigit(Next) : !Digits())
        {
            throw Broken(start, "A number must start with a digit, and not with an extra zero. Correct it, or put it in double quotes.");
        }

        if (Take('.') && !Digits())
        {
            throw Expected("a digit after the point");
        }

        if (Take('e') || Take('E'))
        {
            _ = Take('+') || Take('-');
            if (!Digits())
            {
                throw Broken(start, "This number has a letter in it. Put a value such as 20.9E in double quotes.");
            }
        }

        return new(JsonKind.Number, start, _at - start, text.Substring(start, _at - start), []);
    }

    private JsonValue? Literal(string word, JsonKind kind) => Take(word) ? new(kind, _at - word.Length, word.Length, word, []) : null;

    private bool Digits()
    {
        int start = _at;
        while (IsDigit(Next))
        {
            _at++;
        }

        return _at > start;
    }

    private void SkipBlanks()
    {
        while (true)
        {
            // Text pasted from a page brings no-break spaces, zero-width spaces and byte-order marks.
            if (char.IsWhiteSpace(Next) || Next is '\uFEFF' or '\u200B')
            {
                _at++;
            }
            else if (Next != '/')
            {
                return;
            }
            else if (Take("//"))
            {
                _at = text.IndexOfAny(['\n', '\r'], _at) is var end and >= 0 ? end : text.Length;
            }
            else if (Take("/*"))
            {
                _at = text.IndexOf("*/", _at, StringComparison.Ordinal) is var end and >= 0
                    ? end + 2
                    : throw Broken(_at - 2, "This comment never ends. Close it with */.");
            }
            else
            {
                return;
            }
        }
    }

    private bool Take(char expected)
    {
        bool found = Next == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private bool Take(string expected)
    {
        bool found = string.CompareOrdinal(text, _at, expected, 0, expected.Length) == 0;
        _at += found ? expected.Length : 0;
        return found;
    }

    private FaultException Expected(string what, string cure = "") =>
        AtEnd
            ? Broken(_at, $"Expected {what}, but the file ends here. Add what is missing.")
            : Broken(
                _at,
                $"Expected {what}, but found {Describe(Next)}. {(Next is '\'' or (>= '\u2018' and <= '\u201F') ? "Use plain double quotes (\")." : cure)}".TrimEnd()
            );

    private static string Describe(char c) =>
        char.IsControl(c) || char.IsSurrogate(c) ? "U+" + ((int)c).ToString("X4", CultureInfo.InvariantCulture) : $"'{c}'";

    private static FaultException Broken(int offset, string message) => new(ProblemId.BrokenJson, offset, message);

    private sealed class FaultException(ProblemId id, int offset, string message) : Exception(message)
    {
        public ProblemId Id { get; } = id;

        public int Offset { get; } = offset;
    }
}
