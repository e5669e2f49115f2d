using DayLength.Basics;

namespace DayLength.Zones;

/// <summary>A zone that a <see cref="TimeZoneInfo"/> describes.</summary>
internal sealed class SystemZone(TimeZoneInfo timeZone) : Zone
{
    private readonly TimeZoneInfo _timeZone = Require.Given(timeZone, nameof(timeZone));

    public override string Id => _timeZone.Id;

    public override int MinutesAt(long instant) =>
        (int)Rounding.Nearest(_timeZone.GetUtcOffset(new DateTime(instant * TimeSpan.TicksPerSecond, DateTimeKind.Utc)).TotalMinutes);
}
