using System.Collections.Immutable;
using DayLength.Builder.Model;
using DayLength.Builder.Schedules;
using DayLength.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace DayLength.Generator;

/// <summary>Checks a constant text that is given to the <c>Parse</c> of a schedule, a rule, an event or a horizon.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ScheduleTextAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(DiagnosticCatalogue.Of(ProblemId.ParseWillThrow), DiagnosticCatalogue.Of(ProblemId.DoubtfulScheduleInCode));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        if (
            context.Operation is not IInvocationOperation { TargetMethod.Name: nameof(Schedule.Parse), Arguments: [var argument] } call
            || call.TargetMethod.ContainingAssembly.Name != nameof(DayLength)
            || argument.Value.ConstantValue is not { HasValue: true, Value: string text }
        )
        {
            return;
        }

        try
        {
            object parsed = call.TargetMethod.ContainingType.Name switch
            {
                nameof(Schedule) => Schedule.Parse(text),
                nameof(SwitchRule) => SwitchRule.Parse(text),
                nameof(SolarEvent) => SolarEvent.Parse(text),
                nameof(Horizon) => Horizon.Parse(text),
                _ => text,
            };
            if (parsed is Schedule)
            {
                ScheduleDoubts.Find(text, places: []).ForEach(doubt => Report(ProblemId.DoubtfulScheduleInCode, doubt));
            }
        }
        catch (FormatException wrong)
        {
            Report(ProblemId.ParseWillThrow, "This throws. " + Problem.OneLine(wrong.Message));
        }

        void Report(ProblemId id, string message) =>
            context.ReportDiagnostic(Diagnostic.Create(DiagnosticCatalogue.Of(id), argument.Value.Syntax.GetLocation(), message));
    }
}
