using System.Text.Json.Nodes;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Listings;

/// <summary>Rows over a span of dates, which can be written as text, CSV, JSON or a calendar.</summary>
internal interface IListing
{
    /// <summary>The heading and then the rows. No cell holds a user's text, so none needs quotes or can pass for a formula.</summary>
    IEnumerable<string> ToCsv();

    /// <summary>The members that follow those of the place.</summary>
    IEnumerable<(string Key, JsonNode? Value)> ToJson();

    TextTable ToText();

    void AddTo(CalendarFile calendar);

    /// <summary>A line for each item, under the keys of a sample's cells. Each is made only when it is written.</summary>
    protected static IEnumerable<string> CsvLines<T>(T sample, IEnumerable<T> items, Func<T, (string Key, JsonNode? Value)[]> cells) =>
        items
            .Select(item => string.Join(',', cells(item).Select(cell => cell.Value)))
            .Prepend(string.Join(',', cells(sample).Select(cell => cell.Key)));
}
