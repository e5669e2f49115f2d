using System.Text;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using static System.FormattableString;

namespace DayLength.Cli.Listings;

/// <summary>An iCalendar file of events at one place.</summary>
internal sealed class CalendarFile(ChosenPlace chosen, Host host)
{
    private const int MostBytesInALine = 75;

    private static readonly DateTime FirstRevision = new(2024, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly Calendar _calendar = new();
    private readonly DateTime _now = host.Clock.GetUtcNow().UtcDateTime;

    /// <param name="key">Tells the event from all others at the place, and stays the same if its time changes.</param>
    /// <param name="what">Its title, before the place's name.</param>
    /// <param name="end">Null for a moment.</param>
    public void Add(string key, string what, DateTimeOffset start, DateTimeOffset? end = null) =>
        Add(key, what, new CalDateTime(start.UtcDateTime), end is { } known ? new CalDateTime(known.UtcDateTime) : null);

    public void AddAllDay(string key, string what, DateSpan dates) =>
        Add(key, what, new CalDateTime(dates.First), new(dates.Last.AddDays(1)));

    public void Write(IListing listing)
    {
        listing.AddTo(this);

        // The library may fold between the halves of a surrogate pair, so its folds are undone and made again.
        host.Output.Write(Fold(new CalendarSerializer().SerializeToString(_calendar)!.Replace("\r\n ", "", StringComparison.Ordinal)));
    }

    private static string Fold(string text)
    {
        var folded = new StringBuilder();
        int bytes = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            bytes = rune.Value is '\r' or '\n' ? 0 : bytes + rune.Utf8SequenceLength;
            if (bytes > MostBytesInALine)
            {
                folded.Append("\r\n ");
                bytes = 1 + rune.Utf8SequenceLength;
            }

            folded.Append(rune.ToString());
        }

        return folded.ToString();
    }

    private void Add(string key, string what, CalDateTime start, CalDateTime? end) =>
        _calendar.Events.Add(
            new CalendarEvent
            {
                // The same ID with a higher number is a revision. The tool remembers nothing, so the clock gives the number.
                Uid = Invariant($"daylength_{key}_{chosen.Place.Latitude}_{chosen.Place.Longitude}"),
                Sequence = (int)Math.Clamp((_now - FirstRevision).TotalSeconds, 0, int.MaxValue),
                DtStamp = new CalDateTime(_now),
                Start = start,
                End = end,
                Summary = $"{what}, {Formatting.Line(chosen.Name)}",
                Transparency = TransparencyType.Transparent,
            }
        );
}
