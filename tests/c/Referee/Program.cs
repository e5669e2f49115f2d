using DayLength.Referee;

switch (args)
{
    case ["prepare", string set, string folder]:
        Preparation.Write(Subjects.Of(set), isThorough: set == "all", folder);
        return 0;
    case ["judge", string set]:
        return Transcript.Judge(Subjects.Of(set), Console.In, Console.Out) ? 0 : 1;
    default:
        Console.Error.WriteLine("Usage: prepare all|few <folder>, or judge all|few with the output of questions.c as input.");
        return 2;
}
