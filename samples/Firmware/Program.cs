using System.Globalization;
using DayLength;

// A device would read its real-time clock here.
int year = args.Length > 0 ? int.Parse(args[0], CultureInfo.InvariantCulture) : 2024;
if (!Sunrise.Warsaw.HasTable(year))
{
    Console.WriteLine("No table for that year: switching at fixed times.");
    return 1;
}

SolarDay day = Sunrise.Warsaw[year][6, 21];
Print(day.Sunrise);
Print(day.Sunset);
return 0;

static void Print(DateTimeOffset? time) =>
    Console.WriteLine(time?.ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture) ?? "none");
