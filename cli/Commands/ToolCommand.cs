using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace DayLength.Cli.Commands;

/// <summary>A command with examples for its help.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        SetAction(Run);
    }

    public IReadOnlyList<string> Examples { get; }

    /// <summary>Gives the exit code.</summary>
    protected abstract int Run(ParseResult parsed);
}

internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = new HelpAction().Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in ((ToolCommand)parseResult.CommandResult.Command).Examples)
        {
            output.WriteLine("  daylength " + example);
        }

        return exitCode;
    }
}
