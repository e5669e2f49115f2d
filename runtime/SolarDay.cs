using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using DayLength.Answering;
using DayLength.Basics;
using DayLength.Tables;
using DayLength.Zones;

namespace DayLength;

/// <summary>
/// One solar day at one place: from one lowest point of the Sun to the next. Its events may therefore fall on a
/// neighbouring date. Immutable and thread-safe; the default is a day without events on 1 January 0001.
/// </summary>
public readonly record struct SolarDay
{
    private readonly Almanac? _almanac;
    private readonly LocalDay _localDay;
    private readonly Passage _daylight;

    // The run that the day came from, which gives noon when asked; or null, and the solver's noon.
    private readonly Run? _run;
    private readonly int _solvedNoon;

    /// <summary>Always throws. Serializers call this, where they would otherwise make a day without events in the year 1.</summary>
    /// <exception cref="NotSupportedException">Always.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    public SolarDay(int year) =>
        throw new NotSupportedException("A SolarDay can be written, but not read back. Keep its date, and ask its Place for the day.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SolarDay(Almanac almanac, LocalDay localDay, Passage daylight, Run? run, int solvedNoon) =>
        (_almanac, _localDay, _daylight, _run, _solvedNoon) = (almanac, localDay, daylight, run, solvedNoon);

    /// <summary>The year of the day's date.</summary>
    public int Year => Gregorian.YearOf(LocalDate);

    /// <summary>The month of the day's date, from 1 to 12.</summary>
    public int Month => Gregorian.ToDateTime(LocalDate).Month;

    /// <summary>The day of the month, from 1 to 31.</summary>
    public int Day => Gregorian.ToDateTime(LocalDate).Day;

#if NET
    /// <summary>The local date of the day's mean solar noon.</summary>
    public DateOnly Date => DateOnly.FromDayNumber(LocalDate);
#endif

    /// <summary>When the Sun rises, or null if it does not.</summary>
    public DateTimeOffset? Sunrise
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _daylight.Course.Rises() ? ToClock(_daylight.From) : null;
    }

    /// <summary>When the Sun sets, or null if it does not.</summary>
    public DateTimeOffset? Sunset
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _daylight.Course.Sets() ? ToClock(_daylight.Until) : null;
    }

    /// <summary>When the Sun crosses the meridian, above or below the horizon.</summary>
    public DateTimeOffset Noon
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _almanac is null ? default : ToClock(NoonSeconds);
    }

    /// <summary>How long the Sun is up: zero in polar night, 24 hours in polar day.</summary>
    public TimeSpan Length => new(_daylight.Seconds * TimeSpan.TicksPerSecond);

    /// <summary>
    /// How much longer the day is than the one before. It comes from the solver's unrounded times, so it may differ by
    /// a second or two from the difference of the lengths. With fallback off, it is that difference.
    /// </summary>
    public TimeSpan LengthChange => new((long)((_almanac?.LengthChangeSeconds(Number) ?? 0) * TimeSpan.TicksPerSecond));

    /// <summary>Which of sunrise and sunset the day has.</summary>
    public DayKind Kind =>
        _daylight.Course switch
        {
            Course.RisesAndSets => DayKind.Normal,
            Course.RisesOnly => DayKind.RiseOnly,
            Course.SetsOnly => DayKind.SetOnly,
            Course.StaysAbove => DayKind.PolarDay,
            _ => DayKind.PolarNight,
        };

    /// <summary>Every period of the solar day in which the Sun shows above the place's skyline or, without one, its horizon.</summary>
    [IgnoreDataMember]
#if NET
    [System.Text.Json.Serialization.JsonIgnore]
#endif
    public IReadOnlyList<SolarPeriod> SunPeriods => _almanac is null ? [] : Sunlight.Periods(_almanac, Number);

    /// <summary>The sum of the <see cref="SunPeriods"/>. A solar day is up to half a minute longer or shorter than 24 hours.</summary>
    [IgnoreDataMember]
#if NET
    [System.Text.Json.Serialization.JsonIgnore]
#endif
    public TimeSpan Sunshine => new((_almanac is null ? 0 : Sunlight.Seconds(_almanac, _run, Number)) * TimeSpan.TicksPerSecond);

    /// <summary>Where sunrise, noon and sunset came from.</summary>
    public SolarSource Source => _run is null ? SolarSource.Solver : SolarSource.Table;

    /// <summary>The day number: see <see cref="LocalCalendar"/>.</summary>
    internal int Number => _localDay.Number;

    internal int NoonSeconds
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _run is null || _almanac is null ? _solvedNoon : _run.Noon.Read(Number, _almanac.Sources.Site).From;
    }

    private int LocalDate => _almanac?.Calendar.DateOf(Number) ?? 0;

    /// <summary>When an event happens in this solar day, or null if it does not.</summary>
    /// <exception cref="InvalidOperationException">Fallback is off and the event's altitude has no table.</exception>
    public DateTimeOffset? this[SolarEvent solarEvent]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Motion motion = solarEvent.Motion;
            if (_almanac is null || motion > Motion.Setting)
            {
                return _almanac is null ? null : Transit(_almanac, motion, Number);
            }

            Passage passage = solarEvent.Level == Level.Horizon ? _daylight : _almanac.PassageOf(_run, Number, solarEvent.Level, motion);
            return passage.Has(motion) ? ToClock(passage.SecondOf(motion)) : null;
        }
    }

    /// <summary>When a rule switches on this day, or null if it does not.</summary>
    /// <exception cref="InvalidOperationException">Fallback is off and the event's altitude has no table.</exception>
    public DateTimeOffset? this[SwitchRule rule] =>
        _almanac is not null && Switching.Of(_almanac, rule, Number) is { Happens: true } switching
            ? _almanac.Calendar.ToClock(switching.Instant)
            : null;

    /// <summary>Whether two values are the same day of the same <see cref="Place"/> object.</summary>
    public bool Equals(SolarDay other) => _almanac == other._almanac && Number == other.Number;

    /// <inheritdoc/>
    public override int GetHashCode() => Number;

    /// <summary>The date with sunrise and sunset, for example "2024-06-21: 04:15:07 to 21:01:28".</summary>
    public override string ToString() =>
        Gregorian.Text(LocalDate)
        + ": "
        + Kind switch
        {
            DayKind.PolarDay => "polar day",
            DayKind.PolarNight => "polar night",
            DayKind.RiseOnly => "from " + Text(_daylight.From),
            DayKind.SetOnly => "until " + Text(_daylight.Until),
            _ => Text(_daylight.From) + " to " + Text(_daylight.Until),
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DateTimeOffset Transit(Almanac almanac, Motion motion, int dayNumber) =>
        almanac.Calendar.ToClock(motion == Motion.Noon ? almanac.Noon(dayNumber) : almanac.MidnightAfter(dayNumber));

    private string Text(int second) => Gregorian.TimeText((int)(ToClock(second).TimeOfDay.Ticks / TimeSpan.TicksPerSecond));

    /// <summary>A second from 00:00 UT of the day's number, as the clocks show it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DateTimeOffset ToClock(long second)
    {
        long instant = _localDay.Midnight + second;
        return Clock.At(instant, _localDay.Minutes != LocalDay.Unsteady ? _localDay.Minutes : MinutesAt(_almanac, instant));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int MinutesAt(Almanac? almanac, long instant) => almanac?.Calendar.MinutesAt(instant) ?? 0;
}
