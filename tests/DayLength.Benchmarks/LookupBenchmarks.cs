using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;

namespace DayLength.Benchmarks;

/// <summary>Sunrise and sunset of one day, as two DateTimeOffset values, on the shuffled dates of 2024.</summary>
[MemoryDiagnoser]
[SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs instance methods.")]
public class LookupBenchmarks
{
    private const int Days = 366;

    private static readonly int[] DaysBefore = [0, 0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335];
    private static readonly long NewYearTicks = new DateTime(2024, 1, 1).Ticks;

    private readonly (int Month, int Day)[] _dates = [.. Sunrise.Warsaw[2024].Select(day => (day.Month, day.Day))];

    // The limit: seconds on the local clock since New Year, and each day's offset, with nothing to check or decode.
    private readonly int[] _rises = [.. Sunrise.Warsaw[2024].Select(day => ClockSeconds(day.Sunrise!.Value))];
    private readonly int[] _sets = [.. Sunrise.Warsaw[2024].Select(day => ClockSeconds(day.Sunset!.Value))];
    private readonly int[] _offsets = [.. Sunrise.Warsaw[2024].Select(day => (int)day.Noon.Offset.TotalSeconds)];

    private readonly Place _inRegion = Sunrise.Poland.At(51.11, 17.03);
    private readonly Place _live = new(52.2, 20.9, TimeSpan.FromHours(1));
    private readonly int _year = 2024;

    public LookupBenchmarks() => new Random(1).Shuffle(_dates);

    // Every result is stored whole, so that no work can be optimized away.
    public DateTimeOffset? Rise { get; private set; }

    public DateTimeOffset? Set { get; private set; }

    public DateTimeOffset Noon { get; private set; }

    [Benchmark(Baseline = true, OperationsPerInvoke = Days)]
    public void PlainArray()
    {
        foreach ((int month, int day) in _dates)
        {
            int index = DaysBefore[month] + day - 1;
            var offset = new TimeSpan(_offsets[index] * TimeSpan.TicksPerSecond);
            Rise = new DateTimeOffset(NewYearTicks + _rises[index] * TimeSpan.TicksPerSecond, offset);
            Set = new DateTimeOffset(NewYearTicks + _sets[index] * TimeSpan.TicksPerSecond, offset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void Table()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = Sunrise.Warsaw[2024][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void TableWithYearInVariable()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = Sunrise.Warsaw[_year][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void CenturyTable()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = Sunrise.WarsawCentury[2024][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void PolarTable()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = Sunrise.Tromsø[2024][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void Region()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = _inRegion[2024][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void Solver()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = _live[2024][month, day];
            (Rise, Set) = (solarDay.Sunrise, solarDay.Sunset);
        }
    }

    [Benchmark(OperationsPerInvoke = Days)]
    public void SolverWithNoon()
    {
        foreach ((int month, int day) in _dates)
        {
            SolarDay solarDay = _live[2024][month, day];
            (Rise, Noon, Set) = (solarDay.Sunrise, solarDay.Noon, solarDay.Sunset);
        }
    }

    private static int ClockSeconds(DateTimeOffset time) => (int)((time.Ticks - NewYearTicks) / TimeSpan.TicksPerSecond);
}
