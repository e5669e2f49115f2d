using System.Globalization;

namespace DayLength.Referee;

/// <summary>Goes through the output of questions.c, and holds each answer to the one from C#.</summary>
internal static class Transcript
{
    private const int MostShown = 10;

    public static bool Judge(Subject[] subjects, TextReader input, TextWriter output)
    {
        Answers? answers = null;
        int seen = 0,
            answered = 0,
            refused = 0,
            wrong = 0;
        string? line;
        while ((line = input.ReadLine()) is not (null or "end :"))
        {
            string[] sides = line.Split(':'),
                question = sides[0].Split(' ', 2);
            long[] given = Numbers(sides[1]);
            if (question[0] == "subject")
            {
                answers = new(subjects[seen++]);
            }
            else if (answers!.Accepts(question[0], Numbers(question[1]), given, out long[] expected))
            {
                answered += given[0] == (long)Status.Ok ? 1 : 0;
                refused += given[0] == (long)Status.Ok ? 0 : 1;
            }
            else if (++wrong <= MostShown)
            {
                output.WriteLine($"{subjects[seen - 1]}\n  {line}\n  but C# says {string.Join(' ', expected)}");
            }
        }

        bool isWhole = line is not null && seen == subjects.Length && answered > refused;
        output.Write($"{seen} entries: {answered:N0} answers and {refused:N0} refusals agree with C#, {wrong:N0} differ");
        output.WriteLine(isWhole ? "" : "; cut short");
        return isWhole && wrong == 0;
    }

    private static long[] Numbers(string text) =>
        Array.ConvertAll(
            text.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            number => long.Parse(number, CultureInfo.InvariantCulture)
        );
}
