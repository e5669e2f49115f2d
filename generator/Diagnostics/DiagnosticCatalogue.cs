using DayLength.Builder.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace DayLength.Generator.Diagnostics;

/// <summary>The catalogue of diagnostics, as Roslyn sees them. docs/diagnostics.md explains each.</summary>
internal static class DiagnosticCatalogue
{
    private const string Category = "DayLength";

    // A suppressed error would leave an entry without its table, so errors cannot be configured.
    private const string Fixed = WellKnownDiagnosticTags.NotConfigurable;

    private static readonly DiagnosticDescriptor BrokenJson = new("DL0001", "The file is not valid JSON", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor Unreadable = new("DL0002", "The file cannot be read as Unicode text", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor MissingKey = new("DL0003", "A required key is missing", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor RepeatedKey = new("DL0004", "A key is given twice", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor BadValue = new("DL0005", "A value is not understood", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor CoordinateOutOfRange = new("DL0006", "A coordinate is out of range", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor UnknownZone = new("DL0007", "The time zone is unknown", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor BadYears = new("DL0008", "The years are reversed or out of range", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor SameIdentifier = new("DL0009", "Two names give one identifier", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor OverLimit = new("DL0010", "The input is past a limit", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor TablesTooLarge = new("DL0011", "The tables are too large for an assembly", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor RegionNeedsSolver = new("DL0012", "A region needs the solver, but fallback is off", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor BuildFailed = new("DL0013", "A table failed its check", "{0}", Category, DiagnosticSeverity.Error, true, customTags: Fixed);
    private static readonly DiagnosticDescriptor UnknownKey = new("DL0101", "A key has no effect", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor NoZone = new("DL0102", "No time zone is given", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor ZoneFarFromSun = new("DL0103", "The time zone is far from solar time", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor ElevationIgnored = new("DL0104", "Height above sea level is ignored", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor RegionUsesSolver = new("DL0105", "Some days of a region go to the solver", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor RegionMayBeReversed = new("DL0106", "West and east may be swapped", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor YearWillThrow = new("DL0107", "The year has no table, and fallback is off", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor NoPlaces = new("DL0108", "The file has no places", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor ZoneNeverChanges = new("DL0109", "The time zone has no summer time", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor DoubtfulSchedule = new("DL0110", "A schedule may not do what was meant", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor ScheduleLacksAltitude = new("DL0111", "A schedule needs an altitude that has no table", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor ParseWillThrow = new("DL0112", "Parse will throw for this text", "{0}", Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor DoubtfulScheduleInCode = new("DL0202", "A schedule in code may not do what was meant", "{0}", Category, DiagnosticSeverity.Info, true);
    private static readonly DiagnosticDescriptor YearUsesSolver = new("DL0201", "The year has no table", "{0}", Category, DiagnosticSeverity.Info, true);

    // Each has a field of its own, since that is where Roslyn's tracking of releases looks for them.
    private static readonly DiagnosticDescriptor[] All =
    [
        BrokenJson, Unreadable, MissingKey, RepeatedKey, BadValue, CoordinateOutOfRange, UnknownZone, BadYears, SameIdentifier, OverLimit,
        TablesTooLarge, RegionNeedsSolver, BuildFailed, UnknownKey, NoZone, ZoneFarFromSun, ElevationIgnored, RegionUsesSolver,
        RegionMayBeReversed, YearWillThrow, NoPlaces, ZoneNeverChanges, DoubtfulSchedule, ScheduleLacksAltitude, ParseWillThrow,
        DoubtfulScheduleInCode, YearUsesSolver,
    ];

    public static DiagnosticDescriptor Of(ProblemId id) => All.First(descriptor => descriptor.Id == Problem.CodeOf(id));

    public static Diagnostic ToDiagnostic(this Problem problem)
    {
        FilePosition at = problem.Position;
        var lines = new LinePositionSpan(new(at.Line, at.Column), new(at.Line, at.Column + at.Length));
        return Diagnostic.Create(Of(problem.Id), Location.Create(at.Path, new TextSpan(at.Offset, at.Length), lines), problem.Message);
    }
}
