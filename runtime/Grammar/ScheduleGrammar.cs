using DayLength.Basics;
using DayLength.Scheduling;

namespace DayLength.Grammar;

/// <summary>Reads schedules.</summary>
internal static class ScheduleGrammar
{
    /// <summary>Windows and the names of ready-made schedules, joined by ";".</summary>
    public static Schedule Windows(Scanner scanner)
    {
        var windows = new List<Window>();
        do
        {
            windows.AddRange(ReadyMade(scanner)?.Windows ?? [Window(scanner)]);
        } while (scanner.Take(";") && !scanner.IsAtEnd);

        return !scanner.IsAtEnd
                ? throw scanner.Error(scanner.Word + " follows a whole window. Put \";\" between windows, or check its spelling.")
            : windows.Count > Schedule.MostWindows
                ? throw scanner.Error("it has more than " + Require.Text(Schedule.MostWindows) + " windows.")
            : new([.. windows]);
    }

    private static Schedule? ReadyMade(Scanner scanner) =>
        scanner.Take(nameof(Schedule.Daylight)) ? Schedule.Daylight
        : scanner.Take(nameof(Schedule.Night)) ? Schedule.Night
        : scanner.Take(nameof(Schedule.GoldenHour)) ? Schedule.GoldenHour
        : scanner.Take(nameof(Schedule.BlueHour)) ? Schedule.BlueHour
        : scanner.Take(nameof(Schedule.InSun)) ? Schedule.InSun
        : null;

    private static RuleWindow Window(Scanner scanner)
    {
        SwitchRule opening = RuleGrammar.Rule(scanner);
        return scanner.Take("to")
            ? new(opening, RuleGrammar.Rule(scanner))
            : throw scanner.Error("there is " + scanner.Word + " where \"to\" belongs. Write a window as \"sunset to 23:00\".");
    }
}
