using System.Globalization;
using DayLength.Basics;

namespace DayLength;

/// <summary>
/// The altitude at which the Sun counts as rising or setting. Immutable; the default is <see cref="Standard"/>.
/// </summary>
public readonly record struct Horizon
{
    private const double StandardDegrees = -50.0 / 60;
    private const double RefractionDegrees = 34.0 / 60;
    private const double SemiDiameterDegrees = 959.63 / 3600;
    private const double DipDegreesPerRootMetre = 2.12 / 60;
    private const double StandardPressure = 1010;
    private const double StandardTemperature = 10;

    // Null is the standard value, which makes it the default.
    private readonly double? _degrees;
    private readonly double _metres;
    private readonly Air? _air;

    private Horizon(double? degrees, bool isUpperLimb, double metres = 0, Air? air = null)
    {
        _degrees = degrees == StandardDegrees ? null : degrees;
        _metres = metres;
        _air = air;
        IsUpperLimb = isUpperLimb;
    }

    /// <summary>The Sun's centre at −50′, which allows for average refraction and the Sun's average radius.</summary>
    public static Horizon Standard => default;

    /// <summary>The Sun's centre at −34′ less the day's semi-diameter, as in the US Naval Observatory's tables.</summary>
    public static Horizon UpperLimb => new(-RefractionDegrees - SemiDiameterDegrees, isUpperLimb: true);

    /// <summary>The Sun's centre at 0°, without refraction.</summary>
    public static Horizon Geometric => new(0, isUpperLimb: false);

    /// <summary>The altitude of the Sun's centre when it is 1 au away.</summary>
    internal double Degrees =>
        Math.Max(-90, (_degrees ?? StandardDegrees) - ExtraRefractionDegrees - DipDegreesPerRootMetre * Math.Sqrt(_metres));

    /// <summary>How much more than standard air this air refracts.</summary>
    internal double RefractionScale =>
        _air is { } air ? air.Pressure / StandardPressure * ((273 + StandardTemperature) / (273 + air.Temperature)) : 1;

    /// <summary>The part of <see cref="Degrees"/> that varies with the Sun's distance.</summary>
    internal double LimbDegrees => IsUpperLimb ? SemiDiameterDegrees : 0;

    private bool IsUpperLimb { get; }

    private double ExtraRefractionDegrees => _degrees is null || IsUpperLimb ? RefractionDegrees * (RefractionScale - 1) : 0;

    /// <summary>The Sun's centre at an airless altitude, such as that of a ridge.</summary>
    /// <param name="degrees">From −90 to 90.</param>
    /// <exception cref="ArgumentOutOfRangeException">The altitude is out of range or not a number.</exception>
    public static Horizon FromDegrees(double degrees) => new(Require.Altitude(degrees), isUpperLimb: false);

    /// <summary>This horizon as seen from a height, which lowers it by 2.12′ · √metres. Replaces any earlier height.</summary>
    /// <param name="metres">Height above the surrounding land or sea, not above sea level; from 0 to 100,000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is out of range or not a number.</exception>
    public Horizon WithHeightInMetres(double metres) =>
        new(_degrees, IsUpperLimb, Require.Within(metres, 0, 100_000, nameof(metres), "metres"), _air);

    /// <summary>
    /// This horizon in other air, which scales refraction by (pressure / 1010 hPa) · (283 K / temperature), over a skyline too.
    /// <see cref="Geometric"/> and <see cref="FromDegrees"/> are airless, and stay where they are.
    /// </summary>
    /// <param name="pressure">Hectopascals at the place, not reduced to sea level; from 200 to 1200.</param>
    /// <param name="temperature">Degrees Celsius, from −100 to 70.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value is out of range or not a number.</exception>
    public Horizon WithAir(double pressure, double temperature)
    {
        Require.Within(pressure, 200, 1200, nameof(pressure), "hectopascals");
        Require.Within(temperature, -100, 70, nameof(temperature), "degrees Celsius");
        bool isStandard = pressure == StandardPressure && temperature == StandardTemperature;
        return new(_degrees, IsUpperLimb, _metres, isStandard ? null : new Air(pressure, temperature));
    }

    /// <summary>Describes the horizon, for example "Standard from 120 m".</summary>
    public override string ToString()
    {
        string name = IsUpperLimb
            ? nameof(UpperLimb)
            : _degrees switch
            {
                null => nameof(Standard),
                0 => nameof(Geometric),
                double degrees => Text(degrees) + "°",
            };
        return name
            + (_metres == 0 ? "" : " from " + Text(_metres) + " m")
            + (_air is { } air ? " at " + Text(air.Pressure) + " hPa and " + Text(air.Temperature) + " °C" : "");
    }

    private static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private readonly record struct Air(double Pressure, double Temperature)
    {
        public double Pressure { get; } = Pressure;

        public double Temperature { get; } = Temperature;
    }
}
