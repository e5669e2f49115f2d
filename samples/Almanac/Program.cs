using System.Globalization;
using DayLength;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

Print(Sunrise.Warsaw, 2024, 6, 21);
Print(Sunrise.Warsaw, 2077, 6, 21);
Print(Sunrise.Reykjavík, 2024, 6, 21);
Print(Sunrise.Tromsø, 2024, 6, 21);
Print(Sunrise.Poland.At(51.11, 17.03), 2024, 6, 21);

static void Print(Place place, int year, int month, int dayOfMonth)
{
    SolarDay day = place[year][month, dayOfMonth];
    string times = $"sunrise {day.Sunrise,8:HH:mm:ss}  noon {day.Noon:HH:mm:ss}  sunset {day.Sunset,8:HH:mm:ss}";
    string length = $@"length {(int)day.Length.TotalHours}:{day.Length:mm\:ss}";
    Console.WriteLine($"{place.Name,-9} {day.Date:yyyy-MM-dd}  {times}  {length}  {day.Kind}, {day.Source}");
}
