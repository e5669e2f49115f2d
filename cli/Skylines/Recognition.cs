using System.Text.RegularExpressions;
using DayLength.Cli.Input;

namespace DayLength.Cli.Skylines;

/// <summary>Finds a survey's convention from what is in its file. A wrong one would turn or mirror the skyline unseen, so doubt is refused.</summary>
internal static partial class Recognition
{
    private static readonly Convention[] Usual = [Convention.SouthClockwise, Convention.SouthAnticlockwise, Convention.NorthClockwise];

    /// <param name="survey">The file's numbers.</param>
    /// <param name="file">Its name.</param>
    /// <param name="isSouthern">Whether the place is south of the equator, where PVsyst counts from north instead.</param>
    public static (Convention Convention, string Format) Of(Survey survey, string file, bool isSouthern)
    {
        bool isSigned = survey.Sightings.Any(sighting => sighting.Azimuth < 0),
            isHor = file.EndsWith(".hor", StringComparison.OrdinalIgnoreCase) || SolarProgram().IsMatch(survey.Notes);
        return survey.Layout switch
        {
            Layout.Pvgis => (Convention.SouthClockwise, "a PVGIS horizon"),

            // It always sweeps anticlockwise, so its compass azimuths (-c) fall. Rising ones in degrees may be another program's.
            Layout.Grass when !survey.Rises => (Convention.NorthClockwise, "GRASS r.horizon's compass output"),
            Layout.Grass when survey.FitsRadians && !isSigned => (Convention.EastAnticlockwise, "GRASS r.horizon's output"),
            Layout.Grass => throw InDoubt(
                survey,
                "It has GRASS r.horizon's header, but not its defaults.",
                Convention.EastAnticlockwise,
                Convention.NorthClockwise
            ),

            _ when OtherZero().Match(survey.Notes) is { Success: true } said && !(isHor && isSigned) => throw InDoubt(
                survey,
                $"Its text says \"{said.Value}\".",
                Usual
            ),
            Layout.Heights => (Convention.NorthClockwise, "heights in equal steps"),
            _ when isHor && isSouthern => throw InDoubt(
                survey,
                "South of the equator, PVsyst counts from north.",
                Convention.NorthAnticlockwise,
                Convention.SouthClockwise
            ),
            _ when isHor && isSigned => (Convention.SouthClockwise, "a Meteonorm or PVsyst horizon"),
            _ when isHor => throw InDoubt(survey, "It looks like a Meteonorm or PVsyst horizon, but has no negative azimuths.", Usual),
            _ when isSigned => throw InDoubt(survey, "It has negative azimuths, which programs count in different ways.", Usual),
            _ when survey.Sightings.All(sighting => sighting.Azimuth <= 180) => throw InDoubt(
                survey,
                "No azimuth is over 180; if these are heights alone, write decimal points.",
                Usual
            ),
            _ => (Convention.NorthClockwise, "compass azimuths with heights"),
        };
    }

    public static bool IsInRadians(Survey survey) =>
        survey.FitsRadians && (survey.Layout == Layout.Grass || Radians().IsMatch(survey.Notes));

    /// <summary>Each choice comes with where it puts the highest point, which is what the user can see from the window.</summary>
    private static UsageException InDoubt(Survey survey, string cause, params Convention[] likely)
    {
        double highest = survey.Sightings.MaxBy(sighting => sighting.Height).Azimuth;
        IEnumerable<string> choices = likely.Select(convention =>
            $"--azimuths {Reading.Spelling(convention)} if {convention.Describe()} (highest {Compass.Describe(convention.ToCompass(highest))})"
        );
        return new($"The zero and direction of the file's azimuths are in doubt. {cause} Give {string.Join(", or ", choices)}.");
    }

    [GeneratedRegex(@"(?<![a-z])rad(ians?)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Radians();

    [GeneratedRegex("pvsyst|meteonorm", RegexOptions.IgnoreCase)]
    private static partial Regex SolarProgram();

    [GeneratedRegex(
        """
            (?<![0-9.,])0\ ?°?\ ?(=|:|is|at)\ ?(s|south|sud|süd|süden|e|east)\b
            | \b(s|south|sud|süd|süden|east)\ ?(=|:|is|at)\ ?0(?![.,]?[0-9])
            | \bfrom\ (the\ |due\ )?(south|east)\b(?!-)
            | \b(anti|counter)[- ]?clockwise
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OtherZero();
}
