using System.CommandLine;
using DayLength.Cli.Input;
using DayLength.Cli.Output;
using static System.FormattableString;

namespace DayLength.Cli.Commands;

internal sealed class PositionCommand : PlaceCommand
{
    private readonly Option<string?> _at;

    public PositionCommand(Host host)
        : base(
            host,
            "position",
            "Shows where the Sun is at an instant.",
            "position Warsaw",
            "position Warsaw --at 2024-06-21T04:15",
            "position -l 0 -g 0 -z UTC --at 2024-03-20T12:00Z"
        ) => _at = AddOption("--at", "-a", "time", "As 2024-04-03T14:30: local time, unless it has Z or an offset. Default: now.");

    protected override void Run(ParseResult parsed, Spot spot)
    {
        DateTimeOffset instant = parsed.GetValue(_at) is { } text ? Reading.Instant(_at.Name, text, spot.Zone) : Host.Clock.GetUtcNow();
        SolarPosition sun = spot.Place.PositionAt(instant);
        new Report(
            $"{spot.Title}, {Show.Iso(spot.Place.ToLocalTime(instant))}",
            ["What", "Value"],
            [
                ["Altitude, airless", Invariant($"{sun.Altitude:F4}°")],
                ["Altitude, refracted", Invariant($"{sun.RefractedAltitude:F4}°")],
                ["Azimuth", Invariant($"{sun.Azimuth:F4}°")],
                ["Right ascension", Invariant($"{sun.RightAscension:F4}°")],
                ["Declination", Invariant($"{sun.Declination:F4}°")],
                ["Hour angle", Invariant($"{sun.HourAngle:F4}°")],
                ["Equation of time", Invariant($"{sun.EquationOfTime.TotalSeconds:+0.0;-0.0} s")],
                ["Distance", Invariant($"{sun.DistanceInAu:F5} au")],
                ["Sun is up", spot.Place.IsSunUp(instant) ? "yes" : "no"],
            ]
        ).Write(Host);
    }
}
