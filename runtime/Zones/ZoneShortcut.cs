using System.Runtime.CompilerServices;
using DayLength.Basics;

namespace DayLength.Zones;

/// <summary>
/// Finds one offset for a whole solar day, which is quicker than one for each event. It reads without bounds
/// checks, so it serves only years that <see cref="CompiledZone.MinutesRange"/> has read.
/// </summary>
/// <param name="text">The words of a <see cref="CompiledZone"/>.</param>
/// <param name="earliest">No event of a day is before this many seconds from its 00:00 UT.</param>
/// <param name="latest">Nor after this many.</param>
internal readonly struct ZoneShortcut(string text, int earliest, int latest)
{
    private readonly int _firstYear = text[1];
    private readonly int _lastYear = text[2];
    private readonly int _startHour = HourOf(earliest);
    private readonly nuint _hours = (nuint)(HourOf(latest) - HourOf(earliest));

    /// <summary>The same zone for events that keep to fewer hours, and so meet fewer changes of the clocks.</summary>
    public ZoneShortcut Between(int earliest, int latest) => new(text, earliest, latest);

    /// <summary>The offset through a solar day in or next to a year. False if the clocks change around then, or more than twice in that year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryMinutesThrough(int year, int day, out int minutes)
    {
        var words = new UncheckedWords(text);
        nint record = year > _lastYear ? words[CompiledZone.PointerOfCalendar(year)] : words[CompiledZone.PointerOfYear(year, _firstYear)];
        nint start = ((day - Gregorian.NewYear(year)) * 24) + _startHour;
        nint toFirst = words[record] - start,
            toSecond = words[record + 2] - start;
        minutes = words[record + 4 - (toFirst >> 31) - (toSecond >> 31)] - CompiledZone.OffsetBias;
        return (nuint)toFirst > _hours && (nuint)toSecond > _hours && words[record + 7] == 0;
    }

    private static int HourOf(int second) => ((CompiledZone.Overlap * Gregorian.SecondsPerDay) + second) / 3600;
}
