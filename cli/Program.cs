using System.Text;
using DayLength.Cli;
using Spectre.Console;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var host = new Host(Console.Out, Console.Error, TimeProvider.System, Environment.CurrentDirectory)
{
    Screen = Console.IsOutputRedirected ? null : AnsiConsole.Console,
};
return App.Run(args, host);
