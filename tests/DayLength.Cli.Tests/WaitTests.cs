using System.Diagnostics;

namespace DayLength.Cli.Tests;

public sealed class WaitTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60),
        HalfAMinute = TimeSpan.FromSeconds(30);

    private static readonly DateTimeOffset Seven = new(2024, 6, 21, 7, 0, 0, TimeSpan.FromHours(2));

    private readonly Tool _tool = new();
    private readonly FirstLine _output = new();

    [Fact]
    public async Task ItSaysWhatItWaitsForAndEndsThen()
    {
        Task<int> wait = await Start();
        Assert.EndsWith("at Warsaw: 2024-06-21T07:00:00+02:00, in 5:30:00.", await _output.Said);

        _tool.Clock.SetUtcNow(Seven.AddSeconds(-1));
        Assert.False(await EndsSoon(wait));
        _tool.Clock.SetUtcNow(Seven);
        Assert.Equal(0, await wait.WaitAsync(Patience));
    }

    [Fact]
    public async Task ItEndsAfterASleepThroughItsTime()
    {
        Task<int> wait = await Start();
        _tool.Clock.AdjustTime(Seven.AddHours(3));
        _tool.Clock.Advance(HalfAMinute);

        Assert.Equal(0, await wait.WaitAsync(Patience));
    }

    [Fact]
    public async Task ItGoesByTheClockWhenThatIsSetBack()
    {
        _tool.Clock.SetUtcNow(Seven.AddSeconds(-20));
        Task<int> wait = await Start();
        _tool.Clock.AdjustTime(Seven.AddHours(-1));
        _tool.Clock.Advance(HalfAMinute);

        Assert.False(await EndsSoon(wait));
        _tool.Clock.SetUtcNow(Seven);
        Assert.Equal(0, await wait.WaitAsync(Patience));
    }

    [Fact]
    public async Task ASignalEndsItWithOneLineAndNotAsASuccess()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // The Sun sets at the pole once a year.
        var start = new ProcessStartInfo("dotnet", [typeof(App).Assembly.Location, "wait", "sunset", "-l", "-90", "-g", "0", "-z", "UTC"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        Assert.StartsWith("Waiting for", await process.StandardOutput.ReadLineAsync().WaitAsync(Patience));
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync().WaitAsync(Patience);

        Assert.Equal((143, "daylength: stopped by a signal.\n"), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
    }

    public void Dispose()
    {
        _output.Dispose();
        _tool.Dispose();
    }

    private static async Task<bool> EndsSoon(Task wait) => await Task.WhenAny(wait, Task.Delay(200)) == wait;

    private async Task<Task<int>> Start()
    {
        var host = new Host(_output, TextWriter.Null, _tool.Clock, _tool.PathOf(""));
        Task<int> wait = Task.Run(() => App.Run(["wait", "sunrise, not before 07:00", "Warsaw"], host));
        await _output.Said.WaitAsync(Patience);
        return wait;
    }

    private sealed class FirstLine : StringWriter
    {
        private readonly TaskCompletionSource<string> _said = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<string> Said => _said.Task;

        public override void WriteLine(string value) => _said.TrySetResult(value);
    }
}
