using DayLength.Basics;

namespace DayLength;

/// <summary>
/// Something that the Sun does at most once in a solar day. Immutable; the default is <see cref="Sunrise"/>.
/// </summary>
public readonly record struct SolarEvent
{
    /// <summary>Altitudes are whole millionths of a degree, so that finding a table takes no floating point.</summary>
    internal const int Degree = 1_000_000;

    private SolarEvent(Motion motion, int? altitude = null)
    {
        Motion = motion;
        Altitude = altitude;
    }

    /// <summary>The Sun climbs through the place's <see cref="Horizon"/>.</summary>
    public static SolarEvent Sunrise => default;

    /// <summary>The Sun sinks through the place's <see cref="Horizon"/>.</summary>
    public static SolarEvent Sunset => new(Motion.Setting);

    /// <summary>The Sun crosses the meridian. Every day has one.</summary>
    public static SolarEvent Noon => new(Motion.Transit);

    /// <summary>The Sun climbs through −6°.</summary>
    public static SolarEvent CivilDawn => new(Motion.Rising, -6 * Degree);

    /// <summary>The Sun sinks through −6°.</summary>
    public static SolarEvent CivilDusk => new(Motion.Setting, -6 * Degree);

    /// <summary>The Sun climbs through −12°.</summary>
    public static SolarEvent NauticalDawn => new(Motion.Rising, -12 * Degree);

    /// <summary>The Sun sinks through −12°.</summary>
    public static SolarEvent NauticalDusk => new(Motion.Setting, -12 * Degree);

    /// <summary>The Sun climbs through −18°.</summary>
    public static SolarEvent AstronomicalDawn => new(Motion.Rising, -18 * Degree);

    /// <summary>The Sun sinks through −18°.</summary>
    public static SolarEvent AstronomicalDusk => new(Motion.Setting, -18 * Degree);

    /// <summary>The Sun climbs through −6°: the same as <see cref="CivilDawn"/>.</summary>
    public static SolarEvent MorningBlueHourStart => CivilDawn;

    /// <summary>The Sun climbs through −4°: the same as <see cref="MorningGoldenHourStart"/>.</summary>
    public static SolarEvent MorningBlueHourEnd => MorningGoldenHourStart;

    /// <summary>The Sun climbs through −4°.</summary>
    public static SolarEvent MorningGoldenHourStart => new(Motion.Rising, -4 * Degree);

    /// <summary>The Sun climbs through +6°.</summary>
    public static SolarEvent MorningGoldenHourEnd => new(Motion.Rising, 6 * Degree);

    /// <summary>The Sun sinks through +6°.</summary>
    public static SolarEvent EveningGoldenHourStart => new(Motion.Setting, 6 * Degree);

    /// <summary>The Sun sinks through −4°.</summary>
    public static SolarEvent EveningGoldenHourEnd => new(Motion.Setting, -4 * Degree);

    /// <summary>The Sun sinks through −4°: the same as <see cref="EveningGoldenHourEnd"/>.</summary>
    public static SolarEvent EveningBlueHourStart => EveningGoldenHourEnd;

    /// <summary>The Sun sinks through −6°: the same as <see cref="CivilDusk"/>.</summary>
    public static SolarEvent EveningBlueHourEnd => CivilDusk;

    internal Motion Motion { get; }

    /// <summary>Null for the place's horizon, and for noon.</summary>
    internal int? Altitude { get; }

    /// <summary>The Sun's centre climbs through an airless altitude.</summary>
    /// <param name="degrees">From −90 to 90; kept to a millionth of a degree.</param>
    /// <exception cref="ArgumentOutOfRangeException">The altitude is out of range or not a number.</exception>
    public static SolarEvent Rising(double degrees) => new(Motion.Rising, ToAltitude(Require.Altitude(degrees)));

    /// <summary>The Sun's centre sinks through an airless altitude.</summary>
    /// <inheritdoc cref="Rising"/>
    public static SolarEvent Setting(double degrees) => new(Motion.Setting, ToAltitude(Require.Altitude(degrees)));

    /// <summary>Names the event, for example "Sunset", "CivilDawn" or "Rising(2.5)".</summary>
    public override string ToString() =>
        (Motion, Altitude) switch
        {
            (Motion.Transit, _) => nameof(Noon),
            (_, null) => Motion == Motion.Rising ? nameof(Sunrise) : nameof(Sunset),
            (_, -6 * Degree) => Motion == Motion.Rising ? nameof(CivilDawn) : nameof(CivilDusk),
            (_, -12 * Degree) => Motion == Motion.Rising ? nameof(NauticalDawn) : nameof(NauticalDusk),
            (_, -18 * Degree) => Motion == Motion.Rising ? nameof(AstronomicalDawn) : nameof(AstronomicalDusk),
            (_, int altitude) => (Motion == Motion.Rising ? nameof(Rising) : nameof(Setting)) + "(" + DegreesText(altitude) + ")",
        };

    internal static int ToAltitude(double degrees) => (int)Rounding.Nearest(degrees * Degree);

    internal static string DegreesText(int altitude)
    {
        int size = Math.Abs(altitude);
        string decimals = Require.Text(Degree + size % Degree).TrimEnd('0').Remove(0, 1);
        return (altitude < 0 ? "-" : "") + Require.Text(size / Degree) + (decimals.Length == 0 ? "" : ".") + decimals;
    }
}

internal enum Motion
{
    Rising,
    Setting,
    Transit,
}
