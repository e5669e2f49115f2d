namespace DayLength.Tests;

/// <summary>Random rules and schedules.</summary>
internal static class Rules
{
    public static SolarEvent Event(Random random) =>
        random.Next(9) switch
        {
            0 or 1 => SolarEvent.Sunrise,
            2 or 3 => SolarEvent.Sunset,
            4 => SolarEvent.Noon,
            5 => SolarEvent.Midnight,
            6 => random.Next(2) == 0 ? SolarEvent.CivilDawn : SolarEvent.NauticalDusk,
            7 => SolarEvent.Rising(40 * random.NextDouble() - 20),
            _ => SolarEvent.Setting(random.Next(-18, 30)),
        };

    public static SwitchRule Rule(Random random)
    {
        int shift = random.Next(3) switch
        {
            0 => 0,
            1 => random.Next(-3600, 3600),
            _ => 1800 * random.Next(-48, 49),
        };
        SwitchRule rule = random.Next(4) == 0 ? SwitchRule.At(HalfHours(0, 48)) : new(Event(random), TimeSpan.FromSeconds(shift));
        TimeSpan limit = HalfHours(-24, 72);
        return random.Next(8) switch
        {
            0 => rule.NotBefore(limit),
            1 => rule.NotAfter(limit),
            2 => rule.NotAfter(new TimeOnly(random.Next(6), 30)),
            3 when limit.TotalHours <= 12 => rule.NotBefore(limit).NotAfter(limit + HalfHours(0, 47)),
            _ => rule,
        };

        TimeSpan HalfHours(int least, int most) => TimeSpan.FromHours(random.Next(least, most + 1) / 2.0);
    }

    public static Schedule Schedule(Random random) =>
        Enumerable
            .Range(0, random.Next(3))
            .Aggregate(DayLength.Schedule.Between(Rule(random), Rule(random)), (schedule, _) => schedule.And(Rule(random), Rule(random)));
}
