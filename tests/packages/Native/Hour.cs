using DayLength;

// Formats no date, so whatever DayLength pulls in from the framework shows in its size.
Console.WriteLine(Sunrise.Warsaw[2024 + args.Length][6, 21].Sunrise.Value.Hour);
