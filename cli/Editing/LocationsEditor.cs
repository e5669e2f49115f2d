using System.Text;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Cli.Files;

namespace DayLength.Cli.Editing;

/// <summary>
/// A locations file that is being changed. Nothing reaches the disk until <see cref="Save"/> has found it sound. Other commands that
/// write there wait from before it is read until the editor is disposed, so none of them works from an old text.
/// </summary>
internal sealed class LocationsEditor : IDisposable
{
    private const int DefaultYears = 10,
        FewestYears = 2,
        PointsInALine = 8;

    private readonly Host _host;
    private readonly AtomicFile _disk;
    private readonly TextFile? _original;

    /// <summary>Those that are yet to be put into the text, by the offset of their entry in the file as it was.</summary>
    private readonly Dictionary<int, string> _skylines = [];
    private JsonValue? _root;

    /// <param name="file">The path as the user knows it. The file need not exist.</param>
    public LocationsEditor(Host host, string file)
    {
        _host = host;
        _disk = new(host.PathOf(file));
        try
        {
            _original = ReadIfAny(file);
            Text = string.IsNullOrWhiteSpace(_original?.Text) ? "{}" + Environment.NewLine : _original.Text;
            Before = LocationsBuilder.Read(file, Text, _original?.IsGuessed ?? false);
            if (Before.Class is null)
            {
                throw new UsageException(Before.Problems[0].ToString());
            }
        }
        catch
        {
            _disk.Dispose();
            throw;
        }
    }

    /// <summary>What the file said before any change.</summary>
    public SettingsFile Before { get; }

    public string File => Before.Position.Path;

    private JsonValue Root => _root ??= LocationsBuilder.Outline(Text)!;

    private string Text
    {
        get;
        set => (field, _root) = (value, null);
    }

    /// <summary>Adds locations, and gives the years that they have: those asked for, the file's, or some from this one on.</summary>
    public Years Add(IReadOnlyList<NewLocation> places, Years? asked)
    {
        int now = _host.Clock.GetUtcNow().Year,
            count = Math.Clamp(Limits.Entries / places.Count, FewestYears, DefaultYears);
        Years years = asked ?? Before.Years ?? Years.Of([new(now, now + count - 1)]);
        bool hasDefault = Root[Keys.Years] is { Kind: not JsonKind.Null };
        if (!hasDefault)
        {
            Text = new JsonEditor(Text).Set(Root, Keys.Years, JsonEditor.Quote(years.ToString()));
        }

        if (Root[Keys.Locations] is null or { Kind: JsonKind.Null })
        {
            Text = new JsonEditor(Text).Set(Root, Keys.Locations, "[]");
        }

        JsonValue list = Root[Keys.Locations] is { Kind: JsonKind.Array } found
            ? found
            : throw new UsageException($"\"{Keys.Locations}\" in {File} is not a list. Correct it first.");
        var editor = new JsonEditor(Text);
        bool isSpread = list.Items is [.., { Items: [var firstKey, ..] }] && editor.StartsLine(firstKey.Offset);
        Years? own = hasDefault && years != Before.Years ? years : null;
        Text = editor.Append(list, [.. places.Select(place => EntryText(place, own, isSpread))]);
        return years;
    }

    /// <param name="entry">A location of <see cref="Before"/>.</param>
    /// <param name="points">Its skyline, in place of any that it has.</param>
    public void SetSkyline(Entry entry, IEnumerable<(double Azimuth, double Altitude)> points)
    {
        string[] lines =
        [
            .. points
                .Select(point => $"[{point.Azimuth.Text()}, {point.Altitude.Text()}]")
                .Chunk(PointsInALine)
                .Select(some => string.Join(", ", some)),
        ];
        _skylines[entry.Position.Offset] = lines is [var only] ? $"[{only}]" : $"[\n\t{string.Join(",\n\t", lines)}\n]";
    }

    /// <summary>Writes the file unless it has gained an error, and shows the warnings that it has gained.</summary>
    public void Save()
    {
        PutInSkylines();
        if (Text == _original?.Text)
        {
            return;
        }

        Project after = LocationsBuilder.Combine([LocationsBuilder.Read(File, Text)]);
        List<Problem> gained = Gained(after.Problems);
        if ((gained.Find(problem => problem.IsError) ?? TableSizeLimitCheck.Of(_host, after)) is { } error)
        {
            throw new UsageException($"Nothing was written, since {File} would get error {error.Code}: {error.Message}");
        }

        TextFile changed = (_original ?? new("", Encoding.UTF8)) with { Text = Text };
        _disk.Write(changed.ToBytes(), () => ReadIfAny(File)?.Text == _original?.Text);
        RepeatedProblems.Fold(gained).ForEach(_host.Errors.WriteLine);
    }

    public void Dispose() => _disk.Dispose();

    /// <summary>All in one pass, since each change moves the entries after it.</summary>
    private void PutInSkylines()
    {
        if (_skylines.Count == 0)
        {
            return;
        }

        // Places that were added since may have moved the entries in the text, but not in their list.
        int[] starts = [.. LocationsBuilder.Outline(_original!.Text)![Keys.Locations]!.Items.Select(item => item.Offset)];
        IReadOnlyList<JsonValue> entries = Root[Keys.Locations]!.Items;
        Text = new JsonEditor(Text).Set(Keys.Skyline, _skylines.Select(skyline => (entries[IndexAt(skyline.Key)], skyline.Value)));
        _skylines.Clear();

        int IndexAt(int offset) => Array.BinarySearch(starts, offset) is var index && index >= 0 ? index : ~index - 1;
    }

    private TextFile? ReadIfAny(string file) =>
        System.IO.File.Exists(RealPath.Of(_host.PathOf(file))) ? TextFile.Read(_host, file) : null;

    private string EntryText(NewLocation place, Years? years, bool isSpread)
    {
        (string Key, string? Value)[] members =
        [
            (Keys.Name, JsonEditor.Quote(place.Name)),
            (Keys.Latitude, place.Point.Latitude.Text()),
            (Keys.Longitude, place.Point.Longitude.Text()),
            (Keys.TimeZone, place.Zone == Before.Zone ? null : JsonEditor.Quote(place.Zone)),
            (Keys.Years, years is null ? null : JsonEditor.Quote(years.ToString())),
        ];
        IEnumerable<string> given = members.Where(member => member.Value is not null).Select(member => $"\"{member.Key}\": {member.Value}");
        return isSpread ? $"{{\n\t{string.Join(",\n\t", given)}\n}}" : $"{{ {string.Join(", ", given)} }}";
    }

    private List<Problem> Gained(IEnumerable<Problem> problems)
    {
        Dictionary<string, int> known = LocationsBuilder.Combine([Before]).Problems.CountBy(Gist).ToDictionary();
        return [.. problems.Where(problem => !known.ContainsKey(Gist(problem)) || --known[Gist(problem)] < 0)];

        // A message may name a line, which the change may have moved.
        static string Gist(Problem problem) => problem.Code + string.Concat(problem.Message.Where(c => !char.IsDigit(c)));
    }
}
