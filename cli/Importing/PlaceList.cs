using System.Text.RegularExpressions;
using DayLength.Builder;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using DayLength.Cli.Editing;
using DayLength.Cli.Options;
using DayLength.Cli.Towns;

namespace DayLength.Cli.Importing;

/// <summary>The places of a file in any format. Each of its rows is either taken or skipped with a reason.</summary>
internal sealed partial class PlaceList
{
    /// <summary>An identifier ends at 200 characters, and a repeated name needs room for what sets it apart.</summary>
    private const int MostNameCharacters = 150;

    /// <summary>Advice on a zone is slow to find, and nobody reads more of it.</summary>
    private const int MostSuggestions = 200;

    private readonly string? _zone;
    private readonly bool _hasOwnOrder;
    private int _swapped;

    /// <param name="defaultZone">The locations file's own, or null.</param>
    public PlaceList(Sheet sheet, ImportOptions options, string? defaultZone)
    {
        Columns = new(sheet, options);
        _hasOwnOrder = Columns.Latitude == sheet.Geometry;
        Point? somewhere = sheet
            .Rows.Select(ReadPoint)
            .Where(point => point.Refusal is null)
            .Select(point => (Point?)point.Value)
            .FirstOrDefault();
        _zone =
            options.Zone is { } zone && !Columns.IsZoneNamed
                ? OptionReader.Read("--zone", zone, typed => ZoneHints.Read(typed, somewhere))
                : defaultZone;
        foreach (Row row in sheet.Rows)
        {
            ParsedValue<NewLocation> place = ReadPlace(row);
            if (place.Refusal is { } refusal)
            {
                Skipped.Add((row, refusal.Reason));
            }
            else
            {
                Taken.Add((row, place.Value));
            }
        }

        RefuseSwapped(sheet, options);
        if (Taken.Count == 0)
        {
            throw new UsageException(
                Columns.Zone is null && _zone is null && somewhere is { } point
                    ? "The list has no time zones. Give one for all its places with --zone, or --zone UTC. "
                        + $"For the first: {ZoneHints.For(point)}"
                    : $"No row can be taken. In {Skipped[0].Row.Label}, {Skipped[0].Reason}"
            );
        }
    }

    public ColumnChoice Columns { get; }

    public List<(Row Row, NewLocation Place)> Taken { get; } = [];

    public List<(Row Row, string Reason)> Skipped { get; } = [];

    /// <summary>Says which zone the rows without one were given, or null if there are none.</summary>
    public string? ZoneNote =>
        Taken.Count(taken => Columns.Zone is null || taken.Row[Columns.Zone].Length == 0) is > 0 and var count
            ? $"Took the zone {_zone} for {count.Counted("row")} without one."
            : null;

    /// <summary>For a column of pairs, says which coordinate was taken to come first, and shows the result. Otherwise null.</summary>
    public string? OrderNote
    {
        get
        {
            if (!Columns.IsPair || _hasOwnOrder)
            {
                return null;
            }

            (Row row, NewLocation place) = Taken[0];
            bool isMarked = ReadPoint(row).Value == ReadPoint(row, isSwapped: true).Value && place.Point.Latitude != place.Point.Longitude,
                isLongitudeFirst = isMarked ? LongitudeMarkedFirst().IsMatch(row[Columns.Latitude]) : Columns.IsLongitudeFirst ?? false;
            return $"Took the {(isLongitudeFirst ? "longitude" : "latitude")} first, so {Problem.Quote(place.Name)} lies at {place.Point}."
                + (isMarked ? "" : $" For the other order, give --order {(isLongitudeFirst ? "lat-lon" : "lon-lat")}.");
        }
    }

    /// <summary>Well-known text, or a pair whose first side is east or west.</summary>
    [GeneratedRegex("^(POINT|(?!geo:)[^NS]*[EW])", RegexOptions.IgnoreCase)]
    private static partial Regex LongitudeMarkedFirst();

    private static Refusal Refuse(Row row, string column, Refusal refusal) =>
        row[column].Length == 0
            ? new($"{Problem.Quote(column)} is empty.")
            : refusal with
            {
                Reason = $"{Problem.Excerpt(column)} {Problem.Quote(row[column])} {refusal.Reason}",
            };

    private ParsedValue<NewLocation> ReadPlace(Row row)
    {
        ParsedValue<Point> point = row.Fault is null ? ReadPoint(row) : new Refusal(row.Fault);
        if (point.Refusal is { } wrongPoint)
        {
            _swapped += wrongPoint.Id == ProblemId.CoordinateOutOfRange && ReadPoint(row, isSwapped: true).Refusal is null ? 1 : 0;
            return wrongPoint;
        }

        string name = row[Columns.Name];
        if (UserText.Clean(name).Length == 0 || name.Length > MostNameCharacters)
        {
            return Refuse(row, Columns.Name, new($"is not a name of 1 to {MostNameCharacters.Text()} characters."));
        }

        bool suggest = Skipped.Count < MostSuggestions;
        if (Columns.Zone is not null && row[Columns.Zone] is { Length: > 0 } own)
        {
            ParsedValue<string> zone = ZoneHints.Read(own, point.Value, suggest);
            return zone.Refusal is { } wrongZone ? Refuse(row, Columns.Zone, wrongZone) : new NewLocation(name, point.Value, zone.Value);
        }

        return _zone is null
            ? new Refusal($"it has no zone. Give it one, or use --zone. {(suggest ? ZoneHints.For(point.Value) : "")}".TrimEnd())
            : new NewLocation(name, point.Value, _zone);
    }

    private ParsedValue<Point> ReadPoint(Row row) => ReadPoint(row, isSwapped: false);

    private ParsedValue<Point> ReadPoint(Row row, bool isSwapped)
    {
        if (Columns.IsPair)
        {
            string cell = row[Columns.Latitude];
            if (cell is ['[', .., ']'] && Columns.IsLongitudeFirst is null)
            {
                throw new UsageException(
                    $"In {row.Label}, {Problem.Quote(cell)} could have either coordinate first. Give --order lat-lon or --order lon-lat."
                );
            }

            ParsedValue<Point> pair = OptionValueReader.Pair(cell.Trim('[', ']'), (Columns.IsLongitudeFirst ?? false) != isSwapped);
            return pair.Refusal is { } refusal ? Refuse(row, Columns.Latitude, refusal) : pair;
        }

        (string north, string east) = isSwapped ? (Columns.Longitude, Columns.Latitude) : (Columns.Latitude, Columns.Longitude);
        ParsedValue<double> latitude = OptionValueReader.Latitude(row[north], row[east]),
            longitude = OptionValueReader.Longitude(row[east]);
        return latitude.Refusal is { } first ? Refuse(row, north, first)
            : longitude.Refusal is { } second ? Refuse(row, east, second)
            : new Point(latitude.Value, longitude.Value);
    }

    /// <summary>One swapped row is a slip. Many are the way of the whole list, whose other rows would pass unseen.</summary>
    private void RefuseSwapped(Sheet sheet, ImportOptions options)
    {
        bool isSettled = Columns.IsPair ? options.IsLongitudeFirst is not null : options.LatitudeColumn is not null;
        if (!isSettled && _swapped > 1 && 10 * _swapped >= sheet.Rows.Length)
        {
            throw new UsageException(
                $"{_swapped.Grouped()} rows are in range only with latitude and longitude swapped, so the others may be swapped too. "
                    + (Columns.IsPair ? "Give --order lat-lon or --order lon-lat." : "Name the columns with --lat and --lon.")
            );
        }
    }
}
