using DayLength;
using Microsoft.Extensions.Hosting;

namespace StreetLight;

/// <summary>Runs a street lamp through short nights, long nights, polar night, power cuts and changes of the clock.</summary>
public class Lamp(Schedule schedule, Place place, TimeProvider clock, Action<bool> setRelay) : BackgroundService
{
    /// <inheritdoc/>
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (bool isOn in schedule.WatchAsync(place, clock, stoppingToken))
        {
            setRelay(isOn);
        }
    }
}
