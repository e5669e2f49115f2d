using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using DayLength.Builder.Model;
using DayLength.Builder.Text;
using NodaTime;
using NodaTime.TimeZones;

namespace DayLength.Builder.Settings;

/// <summary>Finds time zones in the tz database that the generator carries. The machine's own zones play no part.</summary>
internal static class ZoneNames
{
    public const string Utc = "UTC";

    private static readonly Lazy<Dictionary<string, string>> Known = new(IndexNames);

    /// <summary>The database would decode a zone anew each time that it is asked.</summary>
    private static readonly ConcurrentDictionary<string, DateTimeZone> Decoded = new();

    private static readonly Lazy<Regex> OffsetPattern = new(() =>
        new(
            @"^(?:(?:UTC|GMT|UT) *)?(?<sign>[-+±]) *(?<hours>[0-9]{1,2})(?::?(?<minutes>[0-5][0-9]))?(?::00)?$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        )
    );

    public static string DatabaseVersion => Database.TzdbVersion;

    private static TzdbDateTimeZoneSource Database => TzdbDateTimeZoneSource.Default;

    /// <summary>Gives <see cref="Utc"/>, an offset such as "+05:45", or an IANA name in its proper spelling.</summary>
    /// <param name="place">Where it is meant for, which tells what an abbreviation stands for.</param>
    /// <param name="suggest">Whether to look for the nearest spelling, which is slow.</param>
    /// <param name="townNear">What the advice goes by, or null for the tz database's cities.</param>
    public static ParsedValue<string> Parse(string text, Point? place = null, bool suggest = true, TownNear? townNear = null)
    {
        string clean = UserText.Clean(text);
        if (Fold(clean) is "utc" or "z" or "ut")
        {
            return Utc;
        }

        if (Database.CanonicalIdMap.ContainsKey(clean))
        {
            return clean;
        }

        if (clean.Length < 32 && OffsetPattern.Value.Match(clean) is { Success: true } offset)
        {
            return ParseOffset(offset);
        }

        if (Known.Value.TryGetValue(Fold(clean), out string id))
        {
            return id;
        }

        if (ZoneCities.Using(clean).Any())
        {
            return RefuseAbbreviation(clean, place, townNear);
        }

        string cure =
            suggest && Nearest(clean) is { } nearest
                ? $"Did you mean \"{nearest}\"?"
                : "Write an IANA name such as \"Europe/Warsaw\", \"UTC\", or an offset such as \"+05:45\"."
                    + (suggest && place is { } point ? " " + ZoneAdvice.For(point, townNear) : "");
        return new Refusal("is not a known time zone. " + cure, ProblemId.UnknownZone);
    }

    public static bool IsUtc(string zone) =>
        zone == Utc || (Database.CanonicalIdMap.TryGetValue(zone, out string? id) && id is "Etc/UTC" or "Etc/GMT");

    /// <summary>The rules of a name that <see cref="Parse"/> gave.</summary>
    public static DateTimeZone Rules(string zone) =>
        zone == Utc ? DateTimeZone.Utc
        : zone[0] is '+' or '-'
            ? DateTimeZone.ForOffset(Offset.FromTimeSpan(TimeSpan.Parse(zone.TrimStart('+'), CultureInfo.InvariantCulture)))
        : Decoded.GetOrAdd(zone, Database.ForId);

    private static Refusal RefuseAbbreviation(string abbreviation, Point? place, TownNear? townNear)
    {
        string cure = place is { } point
            ? ZoneAdvice.ForAbbreviation(abbreviation, point, townNear)
            : $"Write an IANA name, such as \"{ZoneCities.Using(abbreviation).First().Zone}\".";
        return new("is an abbreviation, not a time zone. " + cure, ProblemId.UnknownZone);
    }

    private static ParsedValue<string> ParseOffset(Match offset)
    {
        string clock = offset.Groups["hours"].Value.PadLeft(2, '0') + ":" + offset.Groups["minutes"].Value.PadLeft(2, '0');
        string sign = offset.Groups["sign"].Value;
        return clock == "00:00" ? Utc
            : sign != "±" && string.CompareOrdinal(clock, "14:00") <= 0 ? sign + clock
            : new Refusal("is not an offset from -14:00 to +14:00. Correct it, or write an IANA name.", ProblemId.UnknownZone);
    }

    // Signs stay: Etc/GMT-2 and Etc/GMT+2 are different zones.
    private static string Fold(string name) => UserText.Fold(name.Replace("-", "~"));

    private static Dictionary<string, string> IndexNames()
    {
        Dictionary<string, string> names = [];
        foreach (KeyValuePair<string, string> windows in Database.WindowsToTzdbIds)
        {
            names[Fold(windows.Key)] = windows.Value;
        }

        foreach (string id in Database.CanonicalIdMap.Keys)
        {
            names[Fold(id)] = id;
        }

        return names;
    }

    private static string? Nearest(string text)
    {
        // An abbreviation is a letter away from several others, so its spelling says nothing.
        if (text.Length <= 4 && text.All(char.IsLetter) && (text.Length < 4 || text[3] is 'T' or 't'))
        {
            return null;
        }

        string[] ids = [.. Database.CanonicalIdMap.Keys.Where(id => id.Length > 3).OrderBy(id => id, StringComparer.Ordinal)];
        return UserText.Nearest(text, ids.Concat(Database.WindowsToTzdbIds.Keys.OrderBy(id => id, StringComparer.Ordinal)))
            ?? UserText.Nearest(City(text), ids, City);

        static string City(string id) => id.Substring(id.LastIndexOf('/') + 1);
    }
}
