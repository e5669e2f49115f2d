using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using DayLength.Builder.Schedules;
using DayLength.Builder.Text;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;
using static System.FormattableString;

namespace DayLength.Cli.Listings;

/// <summary>A schedule's periods on some dates.</summary>
internal sealed class PeriodListing(ChosenPlace chosen, Schedule schedule, DateSpan dates) : IListing
{
    private readonly SolarPeriod[] _periods = chosen.Periods(schedule, dates);

    public bool IsEmpty => _periods is [];

    private TimeSpan Total => new(_periods.Sum(period => period.Length.Ticks));

    /// <summary>The hours at full power that would use as much; null for a schedule without levels.</summary>
    private double? FullPowerHours =>
        LevelRamps.HasLevels(schedule)
            ? _periods.SelectMany(period => LevelRamps.Of(schedule, chosen.Place, period)).Sum(ramp => ramp.FullPowerHours)
            : null;

    public TextTable ToText() =>
        new(
            $"{chosen.Title}: {schedule}",
            ["On", "Off", "Length"],
            [
                .. _periods.Select(period =>
                    new[] { Formatting.DateAndTime(period.Start), Formatting.DateAndTime(period.End), Formatting.Length(period.Length) }
                ),
            ]
        )
        {
            Notes =
            [
                Invariant($"Total: {Total.TotalHours:F2} hours in {_periods.Length.Counted("period")}, {Formatting.Dates(dates)}."),
                .. FullPowerHours is double hours
                    ? [Invariant($"With its levels, that is {hours:F2} hours at full power.")]
                    : Array.Empty<string>(),
            ],
        };

    public IEnumerable<string> ToCsv() => IListing.CsvLines(default, _periods, Cells);

    public IEnumerable<(string Key, JsonNode? Value)> ToJson() =>
        [
            ("schedule", schedule.ToString()),
            ("total_hours", Math.Round(Total.TotalHours, 4)),
            .. FullPowerHours is double hours ? [("full_power_hours", Math.Round(hours, 4))] : Array.Empty<(string, JsonNode?)>(),
            ("periods", JsonOutput.List(_periods.Select(period => JsonOutput.Object(Cells(period))))),
        ];

    public void AddTo(CalendarFile calendar)
    {
        string key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(schedule.ToString())), 0, 6);
        foreach (IGrouping<DateOnly, SolarPeriod> day in _periods.GroupBy(period => DateOnly.FromDateTime(period.Start.DateTime)))
        {
            foreach ((int index, SolarPeriod period) in day.Index())
            {
                calendar.Add(Invariant($"{key}_{day.Key.DayNumber}_{index}"), $"On: {schedule}", period.Start, period.End);
            }
        }

        // A calendar without an event is invalid.
        if (IsEmpty)
        {
            calendar.AddAllDay(Invariant($"{key}_{dates.First.DayNumber}_off"), $"Off: {schedule}", dates);
        }
    }

    private static (string Key, JsonNode? Value)[] Cells(SolarPeriod period) =>
        [("on", Formatting.Iso(period.Start)), ("off", Formatting.Iso(period.End)), ("length_seconds", (long)period.Length.TotalSeconds)];
}
