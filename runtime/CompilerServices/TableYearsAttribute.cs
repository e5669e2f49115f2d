using System.ComponentModel;

namespace DayLength.CompilerServices;

/// <summary>Tells the analyzer which years a generated property has tables for. Only generated code should use this.</summary>
/// <param name="years">For example "2024-2035, 2040".</param>
/// <param name="fallback">Whether the solver answers for other years.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Property)]
public sealed class TableYearsAttribute(string years, bool fallback) : Attribute
{
    /// <summary>The years that have tables.</summary>
    public string Years { get; } = years;

    /// <summary>Whether the solver answers for other years.</summary>
    public bool Fallback { get; } = fallback;
}
