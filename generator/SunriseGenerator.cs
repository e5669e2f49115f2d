using System.Collections.Immutable;
using DayLength.Generator.Diagnostics;
using DayLength.Generator.Emitting;
using DayLength.Generator.Fitting;
using DayLength.Generator.Settings;
using DayLength.Generator.Writing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace DayLength.Generator;

/// <summary>Turns locations.json into a class of compiled sunrise tables.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SunriseGenerator : IIncrementalGenerator
{
    internal const string TablesStep = "Tables";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Project> project = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Where(static pair => LocationsFiles.IsOurs(pair.Left, pair.Right))
            .Select(static (pair, cancellationToken) => LocationsFiles.Read(pair.Left, cancellationToken))
            .Collect()
            .Select(static (files, _) => Project.Of(files));

        IncrementalValueProvider<ImmutableArray<BuiltTable>> tables = project
            .SelectMany(static (project, _) => project.Tables)
            .Select(new TableCache().Get)
            .WithTrackingName(TablesStep)
            .Collect();

        IncrementalValueProvider<ImmutableArray<ZoneRules>> zones = project
            .SelectMany(static (project, _) => project.Zones)
            .Select(static (zone, _) => ZoneWriter.Write(zone))
            .Collect();

        IncrementalValueProvider<bool> hasNullableTypes = context.ParseOptionsProvider.Select(
            static (options, _) => options is CSharpParseOptions { LanguageVersion: >= LanguageVersion.CSharp8 }
        );

        context.RegisterSourceOutput(project.Combine(tables.Combine(zones)).Combine(hasNullableTypes), static (output, all) =>
            Emit(output, new Build(all.Left.Left, all.Left.Right.Left, all.Left.Right.Right), all.Right)
        );
    }

    private static void Emit(SourceProductionContext output, Build build, bool hasNullableTypes)
    {
        build.Problems.ForEach(problem => output.ReportDiagnostic(problem.ToDiagnostic()));

        // Roslyn compares file names without case, and C# compares class names with it.
        var fileNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach ((ClassSettings settings, Member[] members) in build.Classes)
        {
            output.CancellationToken.ThrowIfCancellationRequested();
            string fileName = fileNames.Add(settings.FullName)
                ? settings.FullName
                : settings.FullName + "." + build.Classes.IndexOf((settings, members)).Text();
            output.AddSource(fileName + ".g.cs", ClassEmitter.Emit(settings, members, hasNullableTypes));
        }
    }
}
