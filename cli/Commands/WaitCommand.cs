using System.CommandLine;
using System.Runtime.InteropServices;
using DayLength.Builder.Schedules;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using DayLength.Cli.Terminal;

namespace DayLength.Cli.Commands;

internal sealed class WaitCommand : PlaceCommandBase
{
    /// <summary>As a shell reports SIGINT and SIGTERM, so that "wait … &amp;&amp; switch" does not switch.</summary>
    private const int Interrupted = 130,
        Terminated = 143;

    private readonly Argument<string> _rule = new("rule") { Description = "As sunrise, sunset-15m, or \"civil dusk, not after 22:00\"." };

    public WaitCommand(Host host)
        : base(
            host,
            "wait",
            "Sleeps until a rule's next time, also through a suspend or a change of the clock.",
            "wait sunset-15m Warsaw && lamp on",
            "wait \"sunrise, not before 07:00\" Warsaw && blinds up"
        ) => Arguments.Insert(0, _rule);

    protected override int Run(ParseResult parsed, ChosenPlace chosen)
    {
        SwitchRule rule = OptionReader.Parse(parsed.GetValue(_rule)!, SwitchRule.Parse);
        if (ScheduleRequirements.FollowsSkyline(rule))
        {
            chosen.RequireSkyline();
        }

        DateTimeOffset now = Host.Clock.GetUtcNow(),
            due = chosen.Place.Next(rule, now) ?? throw new UsageException($"{rule} never happens at {chosen.Name}.");
        var stopped = new TaskCompletionSource<int>();
        using PosixSignalRegistration interrupt = On(PosixSignal.SIGINT, Interrupted),
            terminate = On(PosixSignal.SIGTERM, Terminated);
        using var ended = new CancellationTokenSource();
        Task<bool> came = chosen.Place.WatchAsync(rule, Host.Clock).AnyAsync(ended.Token).AsTask();

        WriteRemarks();
        Host.Say($"Waiting for {rule} at {chosen.Name}: {Formatting.Iso(due)}, in {Formatting.Length(due - now)}.");
        Task.WaitAny(came, stopped.Task);
        if (stopped.Task.IsCompleted)
        {
            ended.Cancel();
            Host.Remark("stopped by a signal.");
            return stopped.Task.Result;
        }

        return came.GetAwaiter().GetResult() ? 0 : FailureCode;

        PosixSignalRegistration On(PosixSignal signal, int exitCode) =>
            PosixSignalRegistration.Create(signal, context => context.Cancel = stopped.TrySetResult(exitCode));
    }
}
