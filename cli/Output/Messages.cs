namespace DayLength.Cli.Output;

/// <summary>Single lines to the user, which may hold a user's own text.</summary>
internal static class Messages
{
    public static void Say(this Host host, string line) => host.Output.WriteLine(Show.Line(line));

    /// <summary>On standard error, so that the output stays fit for a pipe.</summary>
    public static void Remark(this Host host, string line) => host.Errors.WriteLine("daylength: " + Show.Line(line));

    public static void Warn(this Host host, string line) => host.Remark("warning: " + line);
}
