using System.CommandLine;
using DayLength.Cli.Input;

namespace DayLength.Cli.Commands;

/// <summary>The --at of the commands about one instant.</summary>
internal sealed class AtOption : Option<string?>
{
    public AtOption(Command command)
        : base("--at", "-a")
    {
        (Description, HelpName) = ("As 2024-04-03T14:30: local time, unless it has Z or an offset. Default: now.", "time");
        command.Options.Add(this);
    }

    public DateTimeOffset Read(ParseResult parsed, Spot spot, TimeProvider clock) =>
        parsed.GetValue(this) is { } text ? Reading.Instant(Name, text, spot.Zone) : clock.GetUtcNow();
}
