using DayLength;
using StreetLight;

// A setting can also come from the command line: --Place Tromsø --Schedule "sunset to 23:00"
HostApplicationBuilder builder = Host.CreateApplicationBuilder(
    new HostApplicationBuilderSettings { Args = args, ContentRootPath = AppContext.BaseDirectory }
);
Schedule schedule = builder.Configuration.GetValue<Schedule>("Schedule") ?? Schedule.Night;
if (Sunrise.Find(builder.Configuration["Place"] ?? "") is not { } place)
{
    Console.Error.WriteLine($"Set Place to one of: {string.Join(", ", Sunrise.All)}.");
    return 1;
}

builder.Services.AddHostedService(_ => new Lamp(schedule, place, TimeProvider.System, SetRelay));
builder.Build().Run();
return 0;

void SetRelay(bool isOn) =>
    Console.WriteLine(
        FormattableString.Invariant(
            $"Lamp {(isOn ? "on" : "off")} in {place} until {schedule.NextChange(place, DateTimeOffset.UtcNow):yyyy-MM-dd HH:mm:ss}"
        )
    );
