namespace DayLength.Classic;

/// <summary>The classic methods, for matching an existing system or seeing what a cheap formula costs.</summary>
public static class ClassicMethods
{
    /// <summary>Bisection on the Astronomical Almanac's low-precision formulae.</summary>
    public static IClassicMethod LowPrecisionBisection => new LowPrecisionBisection();

    /// <summary>NOAA's spreadsheet, evaluated once at local mean noon.</summary>
    public static IClassicMethod Noaa => new Noaa();

    /// <summary>Spencer's Fourier series in the day of the year.</summary>
    public static IClassicMethod Spencer => new Spencer();

    /// <summary>The Almanac for Computers of 1990, with the long form of its transit.</summary>
    public static IClassicMethod AlmanacForComputers => new AlmanacForComputers(hasLongTransit: true);

    /// <summary><see cref="AlmanacForComputers"/> with the short form of its transit. It is not in <see cref="All"/>.</summary>
    public static IClassicMethod AlmanacForComputersShortTransit => new AlmanacForComputers(hasLongTransit: false);

    /// <summary>The iteration of the Explanatory Supplement to the Astronomical Almanac.</summary>
    public static IClassicMethod ExplanatorySupplement => new ExplanatorySupplement();

    /// <summary>The plain sunrise equation, without refraction or the orbit's eccentricity. Length only.</summary>
    public static IClassicMethod SunriseEquation => new SunriseEquation();

    /// <summary>A sine wave between the longest and shortest days that the Earth's tilt gives. Length only.</summary>
    public static IClassicMethod TiltGeometry => new TiltGeometry();

    /// <summary>The seven methods.</summary>
    public static IReadOnlyList<IClassicMethod> All =>
        [LowPrecisionBisection, Noaa, Spencer, AlmanacForComputers, ExplanatorySupplement, SunriseEquation, TiltGeometry];
}
