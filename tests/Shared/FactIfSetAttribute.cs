namespace DayLength.Testing;

/// <summary>A test that needs more than the SDK. An environment variable gives its path; without one the test is skipped.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FactIfSetAttribute : FactAttribute
{
    public FactIfSetAttribute(string variable)
    {
        Variable = variable;
        Skip = string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable)) ? variable + " is not set." : null;
    }

    public string Variable { get; }
}
