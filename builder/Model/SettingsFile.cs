using DayLength.Basics;
using DayLength.Tables;
using static DayLength.Builder.Text.InvariantText;

namespace DayLength.Builder.Model;

/// <summary>What one locations file says. Like all that it holds, it is equal by value.</summary>
/// <param name="Class">Null if the file is too broken to say.</param>
internal sealed record SettingsFile(
    FilePosition Position,
    ClassSettings? Class,
    EquatableArray<Entry> Entries,
    EquatableArray<Problem> Problems
)
{
    public EquatableArray<NamedSchedule> Schedules { get; init; }

    /// <summary>The years at the top of the file, or null.</summary>
    public Years? Years { get; init; }

    /// <summary>The zone at the top of the file, or null.</summary>
    public string? Zone { get; init; }
}

internal sealed record ClassSettings(string Namespace, string Name, bool IsPublic)
{
    public string FullName => Namespace + "." + Name;
}

/// <summary>A location or a region.</summary>
/// <param name="Table">Null if the entry has an error.</param>
/// <param name="Zone">An IANA name or a fixed offset, in its proper spelling.</param>
internal sealed record Entry(
    FilePosition Position,
    string Name,
    string Identifier,
    bool IsRegion,
    TableSettings? Table,
    string Zone,
    bool Fallback
)
{
    /// <summary>
    /// The warning for which the entry's skyline or window is being ignored, or null. While there is one, first sun, last sun and
    /// all else that is about being in the sun would be wrong.
    /// </summary>
    public Problem? SkylineProblem { get; init; }

    public string Label => LabelOf(IsRegion, Name);

    public static string LabelOf(bool isRegion, string name) => (isRegion ? "Region " : "Location ") + Problem.Quote(name);
}

/// <summary>All that a table's bytes depend on. Renaming an entry or changing its zone solves nothing again.</summary>
/// <param name="Box">For a location, a single point.</param>
/// <param name="Twilights">Altitudes in millionths of a degree, in rising order.</param>
/// <param name="Skyline">Degrees, as the file gives them; empty without a skyline.</param>
internal sealed record TableSettings(
    BoundingBox Box,
    bool IsRegion,
    Years Years,
    int ToleranceSeconds,
    HorizonSettings Horizon,
    EquatableArray<int> Twilights,
    EquatableArray<(double Azimuth, double Altitude)> Skyline = default,
    WindowSettings? Window = null
)
{
    /// <summary>Whether a skyline or a window hides the Sun, so that the periods in the sun need a table of their own.</summary>
    public bool IsShaded => Skyline.Count > 0 || Window is not null;

    /// <summary>A location's point, or the middle of a region.</summary>
    public Point Middle => new((Box.South + Box.North) / 2, Box.Middle);

    /// <summary>
    /// The work that counts towards <see cref="Limits.LocationYears"/>: a region is a location for each degree of latitude,
    /// and a skyline, a window or both are 25 more.
    /// </summary>
    public long LocationYears => Years.Count * ((long)Math.Max(1, Math.Ceiling(Box.North - Box.South)) + (IsShaded ? 25 : 0));

    /// <summary>The point or the box, for a comment: "49° N to 55° N, 14° E to 24.2° E".</summary>
    public string Where =>
        IsRegion ? $"{Latitude(Box.South)} to {Latitude(Box.North)}, {Longitude(Box.West)} to {Longitude(Box.East)}" : Middle.ToString();

    /// <summary>A sentence for each of the twilights, the skyline and the window that there are, with a space before it.</summary>
    public string Extras(string skylineSentence) =>
        (Twilights.Count == 0 ? "" : $" Twilights at {string.Join(", ", Twilights.Select(altitude => Angle.Text(altitude) + "°"))}.")
        + (Skyline.Count == 0 ? "" : " " + skylineSentence)
        + (Window is null ? "" : $" At a window: {Window}.");

    /// <summary>A place with this entry's skyline and window, if it has them. The solver answers for those.</summary>
    public Place WithSkylineAndWindow(Place place)
    {
        place = Skyline.Count > 0 ? place.WithSkyline(new(Skyline)) : place;
        return Window is null ? place : place.WithWindow(Window.Facing, Window.Tilt, Window.Left, Window.Right, Window.Overhang);
    }
}

/// <param name="Name">A property of <see cref="DayLength.Horizon"/>, or null for <paramref name="Degrees"/>.</param>
/// <param name="Pressure">In hectopascals.</param>
/// <param name="Temperature">In degrees Celsius.</param>
internal sealed record HorizonSettings(string? Name, double Degrees = 0, double Metres = 0, double Pressure = 1010, double Temperature = 10)
{
    public static HorizonSettings Standard { get; } = new(nameof(Horizon.Standard));

    public Horizon ToHorizon() =>
        (Name is null ? Horizon.FromDegrees(Degrees) : Horizon.Parse(Name)).WithHeightInMetres(Metres).WithAir(Pressure, Temperature);
}
