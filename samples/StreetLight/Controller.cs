using DayLength;

namespace StreetLight;

/// <summary>Runs a street lamp through short nights, long nights, polar night, power cuts and changes of the clock.</summary>
public sealed class Controller(Place place, TimeProvider clock, Action<bool> setLamp)
{
    /// <summary>On at 15 minutes before sunset, but not before 14:00. In polar night that is 14:00, and in polar day never.</summary>
    public static readonly SwitchRule On = new SwitchRule(SolarEvent.Sunset, TimeSpan.FromMinutes(-15)).NotBefore(new TimeOnly(14, 0));

    /// <summary>Off at 15 minutes after sunrise, but not after 10:00. In polar night that is 10:00.</summary>
    public static readonly SwitchRule Off = new SwitchRule(SolarEvent.Sunrise, TimeSpan.FromMinutes(15)).NotAfter(new TimeOnly(10, 0));

    private readonly Lock _lock = new();
    private bool? _isLit;

    /// <summary>Sets the lamp now, and then at each switching time until cancelled.</summary>
    public Task RunAsync(CancellationToken cancellationToken)
    {
        Task running = Task.WhenAny(FollowAsync(On, cancellationToken), FollowAsync(Off, cancellationToken)).Unwrap();
        Update();
        return running;
    }

    private async Task FollowAsync(SwitchRule rule, CancellationToken cancellationToken)
    {
        await foreach (DateTimeOffset _ in place.WatchAsync(rule, clock, cancellationToken).ConfigureAwait(false))
        {
            Update();
        }
    }

    // Whichever rule switched last decides. That is right after a power cut or a jump of the clock too.
    private void Update()
    {
        lock (_lock)
        {
            DateTimeOffset justAfterNow = clock.GetUtcNow().AddTicks(1);
            bool isLit = place.Previous(On, justAfterNow) > place.Previous(Off, justAfterNow);
            if (isLit != _isLit)
            {
                _isLit = isLit;
                setLamp(isLit);
            }
        }
    }
}
