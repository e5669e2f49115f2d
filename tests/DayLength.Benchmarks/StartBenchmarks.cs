using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Engines;

namespace DayLength.Benchmarks;

/// <summary>The first lookup of a process, which loads the runtime, compiles the path and opens the table.</summary>
[SimpleJob(RunStrategy.ColdStart, launchCount: 15, warmupCount: 0, iterationCount: 1)]
public class StartBenchmarks
{
    public DateTimeOffset? Rise { get; private set; }

    public DateTimeOffset? Set { get; private set; }

    [Benchmark]
    public void FirstLookup()
    {
        SolarDay day = Sunrise.Warsaw[2024][6, 21];
        (Rise, Set) = (day.Sunrise, day.Sunset);
    }
}
