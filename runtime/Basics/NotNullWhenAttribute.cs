#if !NET
namespace System.Diagnostics.CodeAnalysis;

/// <summary>The compiler knows this attribute by its name, and netstandard2.0 lacks it.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class NotNullWhenAttribute(bool returnValue) : Attribute
{
    public bool ReturnValue { get; } = returnValue;
}
#endif
