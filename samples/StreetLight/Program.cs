using DayLength;
using StreetLight;

if (Sunrise.Find(args.Length > 0 ? args[0] : "Warsaw") is not { } place)
{
    Console.Error.WriteLine($"Name one of: {string.Join(", ", Sunrise.All)}.");
    return 1;
}

var controller = new Controller(place, TimeProvider.System, isLit =>
{
    DateTimeOffset now = place.ToLocalTime(DateTimeOffset.UtcNow);
    Console.WriteLine(
        FormattableString.Invariant(
            $"{now:yyyy-MM-dd HH:mm:ss}  lamp {(isLit ? "on" : "off")} in {place} until {place.Next(isLit ? Controller.Off : Controller.On, now):yyyy-MM-dd HH:mm:ss}"
        )
    );
});
await controller.RunAsync(CancellationToken.None);
return 0;
