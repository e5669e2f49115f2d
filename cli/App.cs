using System.CommandLine;
using System.CommandLine.Help;
using DayLength.Cli.Commands;
using DayLength.Cli.Output;

namespace DayLength.Cli;

/// <summary>Wires the commands together, and turns every failure into one line.</summary>
internal static class App
{
    private const int Failure = 1,
        BadUsage = 2;

    public static int Run(string[] args, Host host)
    {
        try
        {
            Command root = new DaysCommand(host);
            root.Options.Add(new HelpOption { Action = new HelpWithExamples() });
            root.Options.Add(new VersionOption());
            foreach (
                Command command in (Command[])
                    [
                        new YearCommand(host),
                        new PositionCommand(host),
                        new CompareCommand(host),
                        new ChartCommand(host),
                        new CheckCommand(host),
                    ]
            )
            {
                root.Subcommands.Add(command);
            }

            // A name may start with @, which would otherwise read a response file.
            ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                throw new UsageException($"{parsed.Errors[0].Message.Trim()} See daylength --help.");
            }

            if (
                parsed.CommandResult.Command != root
                && parsed.RootCommandResult.Children.Any(child => child != parsed.CommandResult && child.Tokens.Count > 0)
            )
            {
                throw new UsageException($"Put the command first: daylength {parsed.CommandResult.Command.Name} …");
            }

            return parsed.Invoke(
                new()
                {
                    Output = host.Output,
                    Error = host.Errors,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception failure)
        {
            host.Errors.WriteLine("daylength: " + Show.Line(failure.Message));
            return failure is UsageException ? BadUsage : Failure;
        }
    }
}
