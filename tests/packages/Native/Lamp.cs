using DayLength;

// Uses each type that has converters for JSON and configuration, but neither of those.
SwitchRule on = new(SolarEvent.Sunset, TimeSpan.FromMinutes(-15));
Schedule lamp = Schedule.Between(on, SwitchRule.At(new TimeOnly(23, 0)));
Place place = new(52.2, 20.9, TimeSpan.FromHours(2), Horizon.Geometric);
Console.WriteLine(lamp.IsOn(place, new DateTimeOffset(2024 + args.Length, 6, 21, 22, 0, 0, TimeSpan.FromHours(2))));
