// Hour.cs with a plain value in place of DayLength: the size to compare with.
Console.WriteLine(new DateTimeOffset(2024 + args.Length, 6, 21, 4, 15, 7, TimeSpan.FromHours(2)).Hour);
