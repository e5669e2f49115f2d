using System.Text;
using DayLength.Builder;
using DayLength.Cli;

// Opening the tz database is the largest part of a short run. A second core does that while this one reads the command.
if (Environment.ProcessorCount > 1)
{
    new Thread(() => LocationsBuilder.BuildZone(LocationsBuilder.Cities[0].Zone)) { IsBackground = true }.Start();
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var host = new Host(Console.Out, Console.Error, TimeProvider.System, Environment.CurrentDirectory)
{
    IsOnTerminal = !Console.IsOutputRedirected,
};
return App.Run(args, host);
