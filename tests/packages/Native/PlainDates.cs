using System.Globalization;

// samples/Firmware with plain values in place of DayLength: the size to compare with.
int year = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 2024;
Print(new DateTimeOffset(year, 6, 21, 4, 15, 7, TimeSpan.FromHours(2)));
Print(new DateTimeOffset(year, 6, 21, 21, 1, 29, TimeSpan.FromHours(2)));
return 0;

static void Print(DateTimeOffset? time) =>
    Console.WriteLine(time?.ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture) ?? "none");
