using System.Globalization;
using System.Runtime.CompilerServices;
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

    // The run that the day came from, which gives noon when asked; or null, and the solver's noon.
    private readonly Run? _run;
    private readonly int _solvedNoon;

    private readonly int _date;
    private readonly Course _course;
    private readonly long _from;
    private readonly long _until;
    private readonly int _fromMinutes;
    private readonly int _untilMinutes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SolarDay(
        Almanac almanac,
        Run? run,
        int number,
        int date,
        Course course,
        long from,
        long until,
        int fromMinutes,
        int untilMinutes,
        int solvedNoon
    )
    {
        (_almanac, _run, Number, _date) = (almanac, run, number, date);
        (_course, _from, _until, _fromMinutes, _untilMinutes, _solvedNoon) = (course, from, until, fromMinutes, untilMinutes, solvedNoon);
    }

    /// <summary>The year of the day's date.</summary>
    public int Year => Gregorian.ToDateTime(_date).Year;

    /// <summary>The month of the day's date, from 1 to 12.</summary>
    public int Month => Gregorian.ToDateTime(_date).Month;

    /// <summary>The day of the month, from 1 to 31.</summary>
    public int Day => Gregorian.ToDateTime(_date).Day;

#if NET
    /// <summary>The local date of the day's mean solar noon.</summary>
    public DateOnly Date => DateOnly.FromDayNumber(_date);
#endif

    /// <summary>When the Sun rises, or null if it does not.</summary>
    public DateTimeOffset? Sunrise
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _course.Rises() ? Clock.At(_from, _fromMinutes) : null;
    }

    /// <summary>When the Sun sets, or null if it does not.</summary>
    public DateTimeOffset? Sunset
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _course.Sets() ? Clock.At(_until, _untilMinutes) : null;
    }

    /// <summary>When the Sun crosses the meridian, above or below the horizon.</summary>
    public DateTimeOffset Noon => _almanac?.Calendar.ToClock(Gregorian.Midnight(Number) + NoonSeconds) ?? default;

    /// <summary>How long the Sun is up: zero in polar night, 24 hours in polar day.</summary>
    public TimeSpan Length => new(new Passage(_course, 0, (int)(_until - _from)).Seconds * TimeSpan.TicksPerSecond);

    /// <summary>
    /// How much longer the day is than the one before. It comes from the solver's unrounded times, so it may differ by
    /// a second or two from the difference of the lengths. With fallback off, it is that difference.
    /// </summary>
    public TimeSpan LengthChange => new((long)((_almanac?.LengthChangeSeconds(Number) ?? 0) * TimeSpan.TicksPerSecond));

    /// <summary>Which of sunrise and sunset the day has.</summary>
    public DayKind Kind =>
        _course switch
        {
            Course.RisesAndSets => DayKind.Normal,
            Course.RisesOnly => DayKind.RiseOnly,
            Course.SetsOnly => DayKind.SetOnly,
            Course.StaysAbove => DayKind.PolarDay,
            _ => DayKind.PolarNight,
        };

    /// <summary>Where sunrise, noon and sunset came from.</summary>
    public SolarSource Source => _run is null ? SolarSource.Solver : SolarSource.Table;

    /// <summary>See <see cref="LocalCalendar"/>.</summary>
    internal int Number { get; }

    internal int NoonSeconds => _run is null ? _solvedNoon : _run.Noon.Read(Number).From;

    /// <summary>When an event happens in this solar day, or null if it does not.</summary>
    /// <exception cref="InvalidOperationException">Fallback is off and the event's altitude has no table.</exception>
    public DateTimeOffset? this[SolarEvent solarEvent] =>
        (solarEvent.Altitude, solarEvent.Motion) switch
        {
            (null, Motion.Rising) => Sunrise,
            (null, Motion.Setting) => Sunset,
            (null, _) when _almanac is not null => Noon,
            _ => this[new SwitchRule(solarEvent)],
        };

    /// <summary>When a rule switches on this day, or null if it does not.</summary>
    /// <exception cref="InvalidOperationException">Fallback is off and the event's altitude has no table.</exception>
    public DateTimeOffset? this[SwitchRule rule] =>
        _almanac is not null && rule.InstantOn(_almanac, Number) is long instant ? _almanac.Calendar.ToClock(instant) : null;

    /// <summary>Whether two values are the same day of the same <see cref="Place"/> object.</summary>
    public bool Equals(SolarDay other) => _almanac == other._almanac && Number == other.Number;

    /// <inheritdoc/>
    public override int GetHashCode() => Number;

    /// <summary>The date with sunrise and sunset, for example "2024-06-21: 04:15:07 to 21:01:28".</summary>
    public override string ToString() =>
        Gregorian.Text(_date)
        + ": "
        + Kind switch
        {
            DayKind.PolarDay => "polar day",
            DayKind.PolarNight => "polar night",
            DayKind.RiseOnly => "from " + Text(Sunrise),
            DayKind.SetOnly => "until " + Text(Sunset),
            _ => Text(Sunrise) + " to " + Text(Sunset),
        };

    private static string? Text(DateTimeOffset? time) => time?.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
}
