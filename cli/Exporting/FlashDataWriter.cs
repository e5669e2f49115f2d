using System.Globalization;
using System.Text;
using DayLength.Builder.Text;

namespace DayLength.Cli.Exporting;

/// <summary>A type of daylength.h, with its size on an AVR, and how many are written on a line.</summary>
internal sealed record CType(string Name, int Bytes, int PerLine = 1)
{
    public static readonly CType Byte = new("uint8_t", 1, 25),
        Word = new("uint16_t", 2, 16),
        Event = new("int32_t", 4),
        Offset = new("dl_offset_", 6),
        ZoneTable = new("dl_zone_table_", 10),
        Page = new("uint16_t *const", 2, 8),
        Curve = new("dl_curve_", 28),
        Run = new("dl_run_", 8),
        Place = new("dl_place", 38),
        Region = new("dl_region", 78);
}

/// <param name="Bytes">Its size on an AVR.</param>
/// <param name="Owner">The public object that it was first written for.</param>
internal sealed record FlashObject(string Name, int Bytes, string Owner);

/// <summary>Writes the objects of sunrise.c. Equal arrays are written once, and shared.</summary>
internal sealed class FlashDataWriter
{
    private readonly StringBuilder _text = new();
    private readonly Dictionary<string, FlashObject> _arrays = [];
    private readonly Dictionary<string, HashSet<FlashObject>> _used = [];
    private string _owner = "";

    public IEnumerable<FlashObject> Objects => _used.Values.SelectMany(used => used).Distinct();

    public int Bytes => Objects.Sum(written => written.Bytes);

    /// <summary>What the linker keeps for a public object.</summary>
    public int BytesOf(string identifier) => _used[identifier].Sum(used => used.Bytes);

    /// <summary>Writes a public object, after the arrays that its <paramref name="value"/> asks for.</summary>
    public void Define(CType type, string identifier, string comment, Func<string> value)
    {
        (_owner, _used[identifier]) = (identifier, [new(identifier, type.Bytes, identifier)]);
        _text.Append(CultureInfo.InvariantCulture, $"\n// ---- {comment} ----\n\n");
        string text = value();
        _text.Append(CultureInfo.InvariantCulture, $"const {type.Name} {identifier} DL_FLASH_ = {text};\n");
    }

    /// <summary>Gives the name of an array with these items.</summary>
    public string Array(CType type, string kind, IEnumerable<string> items)
    {
        string[] all = [.. items];
        string body = string.Concat(all.Chunk(type.PerLine).Select(line => $"  {string.Join(", ", line)},\n"));
        if (!_arrays.TryGetValue(type.Name + body, out FlashObject? array))
        {
            array = _arrays[type.Name + body] = new($"{kind}_{(_arrays.Count + 1).Text()}", all.Length * type.Bytes, _owner);
            _text.Append(CultureInfo.InvariantCulture, $"static const {type.Name} {array.Name}[] DL_FLASH_ = {{\n{body}}};\n");
        }

        _used[_owner].Add(array);
        return array.Name;
    }

    public string Array(string kind, string words) => Array(CType.Word, kind, words.Select(word => ((int)word).Text()));

    public override string ToString() => _text.ToString();
}
