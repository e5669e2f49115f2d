using System.Globalization;

namespace DayLength;

/// <summary>
/// The altitude at which the Sun counts as rising or setting. Immutable; the default is <see cref="Standard"/>.
/// </summary>
public readonly record struct Horizon
{
    private const double StandardDegrees = -50.0 / 60;
    private const double SemiDiameterDegrees = 959.63 / 3600;
    private const double DipDegreesPerRootMetre = 2.12 / 60;

    // Null is the standard altitude, which makes it the default.
    private readonly double? _degrees;
    private readonly double _metres;

    private Horizon(double? degrees, bool isUpperLimb, double metres)
    {
        _degrees = degrees == StandardDegrees ? null : degrees;
        _metres = metres;
        IsUpperLimb = isUpperLimb;
    }

    /// <summary>The Sun's centre at −50′, which allows for average refraction and the Sun's average radius.</summary>
    public static Horizon Standard => default;

    /// <summary>The Sun's centre at −34′ less the day's semi-diameter, as in the US Naval Observatory's tables.</summary>
    public static Horizon UpperLimb => new(-34.0 / 60 - SemiDiameterDegrees, isUpperLimb: true, 0);

    /// <summary>The Sun's centre at 0°, without refraction.</summary>
    public static Horizon Geometric => new(0, isUpperLimb: false, 0);

    /// <summary>The altitude of the Sun's centre when it is 1 au away.</summary>
    internal double Degrees => Math.Max(-90, (_degrees ?? StandardDegrees) - DipDegreesPerRootMetre * Math.Sqrt(_metres));

    /// <summary>The part of <see cref="Degrees"/> that varies with the Sun's distance.</summary>
    internal double LimbDegrees => IsUpperLimb ? SemiDiameterDegrees : 0;

    private bool IsUpperLimb { get; }

    /// <summary>The Sun's centre at an airless altitude, such as that of a ridge.</summary>
    /// <param name="degrees">From −90 to 90.</param>
    /// <exception cref="ArgumentOutOfRangeException">The altitude is out of range or not a number.</exception>
    public static Horizon FromDegrees(double degrees) => new(Require.Altitude(degrees), isUpperLimb: false, 0);

    /// <summary>This horizon as seen from a height, which lowers it by 2.12′ · √metres. Replaces any earlier height.</summary>
    /// <param name="metres">Height above the surrounding land or sea, not above sea level; from 0 to 100,000.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is out of range or not a number.</exception>
    public Horizon WithHeightInMetres(double metres) =>
        new(_degrees, IsUpperLimb, Require.Within(metres, 0, 100_000, nameof(metres), "metres"));

    /// <summary>Describes the horizon, for example "Standard from 120 m".</summary>
    public override string ToString()
    {
        string name = IsUpperLimb
            ? nameof(UpperLimb)
            : _degrees switch
            {
                null => nameof(Standard),
                0 => nameof(Geometric),
                double degrees => degrees.ToString(CultureInfo.InvariantCulture) + "°",
            };
        return _metres == 0 ? name : name + " from " + _metres.ToString(CultureInfo.InvariantCulture) + " m";
    }
}
