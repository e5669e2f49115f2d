using DayLength.Basics;

namespace DayLength.Zones;

/// <summary>A zone whose offset never changes.</summary>
internal sealed class FixedZone(TimeSpan utcOffset) : Zone
{
    private readonly int _minutes =
        utcOffset.Ticks % TimeSpan.TicksPerMinute == 0
            ? Require.Seconds(utcOffset, -14, 14, nameof(utcOffset)) / 60
            : throw new ArgumentException(
                "The offset is " + utcOffset.ToString() + ", but must be whole minutes from -14 to 14 hours.",
                nameof(utcOffset)
            );

    public override string Id =>
        _minutes == 0 ? "UTC" : (_minutes < 0 ? "-" : "+") + Gregorian.TimeText(60 * Math.Abs(_minutes)).Remove("hh:mm".Length);

    public override int MinutesAt(long instant) => _minutes;
}
