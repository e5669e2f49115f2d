using System.ComponentModel;
using DayLength.Basics;
using DayLength.Grammar;

namespace DayLength;

/// <summary>
/// Something that the Sun does at most once in a solar day. Immutable; the default is <see cref="Sunrise"/>.
/// </summary>
[TypeConverter(typeof(TextTypeConverter))]
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CompilerServices.JsonTextConverter))]
#endif
public readonly record struct SolarEvent
{
    private const int Degree = Angle.Degree;

    private SolarEvent(Motion motion, int altitude)
        : this(motion, Level.ZeroDegrees + altitude) { }

    internal SolarEvent(Motion motion, Level level = Level.Horizon) => (Motion, Level) = (motion, level);

    /// <summary>The Sun climbs through the place's <see cref="Horizon"/>.</summary>
    public static SolarEvent Sunrise => default;

    /// <summary>The Sun sinks through the place's <see cref="Horizon"/>.</summary>
    public static SolarEvent Sunset => new(Motion.Setting);

    /// <summary>The Sun crosses the meridian. Every day has one.</summary>
    public static SolarEvent Noon => new(Motion.Noon);

    /// <summary>Halfway from the day's noon to the next, rounded down. Every day has one. As text it is "solar midnight".</summary>
    public static SolarEvent Midnight => new(Motion.Midnight);

    /// <summary>
    /// The Sun first appears above the place's <see cref="Skyline"/>; without one, sunrise. A day that starts in the sun, or gets
    /// none, does not have it.
    /// </summary>
    public static SolarEvent FirstSun => new(Motion.Rising, Level.Skyline);

    /// <summary>
    /// The Sun last disappears behind the place's <see cref="Skyline"/>; without one, sunset. A day that ends in the sun, or gets
    /// none, does not have it.
    /// </summary>
    public static SolarEvent LastSun => new(Motion.Setting, Level.Skyline);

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

    internal Level Level { get; }

    /// <summary>In millionths of a degree; null for an event that is not at an altitude.</summary>
    internal int? Altitude => Level > Level.Horizon ? Level - Level.ZeroDegrees : null;

    /// <summary>The Sun's centre climbs through an airless altitude.</summary>
    /// <param name="degrees">From −90 to 90; kept to a millionth of a degree.</param>
    /// <exception cref="ArgumentOutOfRangeException">The altitude is out of range or not a number.</exception>
    public static SolarEvent Rising(double degrees) => new(Motion.Rising, Angle.FromDegrees(Require.Altitude(degrees)));

    /// <summary>The Sun's centre sinks through an airless altitude.</summary>
    /// <inheritdoc cref="Rising"/>
    public static SolarEvent Setting(double degrees) => new(Motion.Setting, Angle.FromDegrees(Require.Altitude(degrees)));

    /// <summary>Reads an event such as "sunset", "civil dusk" or "rising -4", or what <see cref="ToString"/> gives.</summary>
    /// <exception cref="FormatException">The text is not an event, or has over 16,384 characters.</exception>
    public static SolarEvent Parse(string text) => Scanner.Read(text, "an event", RuleGrammar.Event);

    /// <summary>Like <see cref="Parse"/>, but says whether it could.</summary>
    public static bool TryParse(string? text, out SolarEvent solarEvent) => Scanner.TryRead(text, Parse, out solarEvent);

    /// <inheritdoc/>
    public bool Equals(SolarEvent other) => Motion == other.Motion && Level == other.Level;

    /// <inheritdoc/>
    public override int GetHashCode() => ((int)Level * 8) + (int)Motion;

    /// <summary>Names the event, for example "Sunset", "CivilDawn" or "Rising(2.5)".</summary>
    public override string ToString() =>
        (Motion, Altitude) switch
        {
            (Motion.Noon, _) => nameof(Noon),
            (Motion.Midnight, _) => "SolarMidnight",
            _ when Level == Level.Skyline => Motion == Motion.Rising ? nameof(FirstSun) : nameof(LastSun),
            (_, null) => Motion == Motion.Rising ? nameof(Sunrise) : nameof(Sunset),
            (_, -6 * Degree) => Motion == Motion.Rising ? nameof(CivilDawn) : nameof(CivilDusk),
            (_, -12 * Degree) => Motion == Motion.Rising ? nameof(NauticalDawn) : nameof(NauticalDusk),
            (_, -18 * Degree) => Motion == Motion.Rising ? nameof(AstronomicalDawn) : nameof(AstronomicalDusk),
            (_, int altitude) => (Motion == Motion.Rising ? nameof(Rising) : nameof(Setting)) + "(" + Angle.Text(altitude) + ")",
        };
}
