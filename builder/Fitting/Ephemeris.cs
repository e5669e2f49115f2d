using DayLength.Basics;
using DayLength.Solving;

namespace DayLength.Builder.Fitting;

/// <summary>The Sun of each date, worked out once for all places. Thread-safe: a race only repeats the work.</summary>
internal sealed class Ephemeris
{
    private const int PageShift = 7;

    private readonly Sun[]?[] _pages = new Sun[]?[Gregorian.NewYear(Gregorian.LastYear + 2) >> PageShift];

    public ref readonly Sun this[int date] =>
        ref (Volatile.Read(ref _pages[date >> PageShift]) ?? Fill(date >> PageShift))[date & ((1 << PageShift) - 1)];

    private Sun[] Fill(int number)
    {
        var page = new Sun[1 << PageShift];
        for (int i = 0; i < page.Length; i++)
        {
            page[i] = new Sun((number << PageShift) + i);
        }

        Volatile.Write(ref _pages[number], page);
        return page;
    }
}
