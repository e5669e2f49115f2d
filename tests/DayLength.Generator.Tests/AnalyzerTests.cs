using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace DayLength.Generator.Tests;

public class AnalyzerTests
{
    private const string Locations = """
        { "years": ["2024-2025", 2030], "tz": "UTC", "toleranceSeconds": 60,
          "locations": [{ "name": "Live", "lat": 1, "lon": 2 }, { "name": "Fixed", "lat": 1, "lon": 2, "fallback": false }],
          "regions": [{ "name": "Box", "south": 1, "north": 2, "west": 3, "east": 4, "fallback": false }] }
        """;

    [Theory]
    [InlineData("Sunrise.Fixed[{|DL0107:2077|}]")]
    [InlineData("Sunrise.Fixed[{|DL0107:2024 + 2|}][1, 1]")]
    [InlineData("Sunrise.Fixed[new System.DateOnly({|DL0107:2077|}, 1, 1)]")]
    [InlineData("Sunrise.Box.At(1, 3)[{|DL0107:2077|}]")]
    [InlineData("Sunrise.Live[{|DL0201:2077|}]")]
    [InlineData("Sunrise.Live[{|DL0107:24|}]")]
    [InlineData("Sunrise.Fixed[2030]")]
    [InlineData("Sunrise.Fixed[System.DateTime.Now.Year]")]
    [InlineData("Sunrise.All[1][2077]")]
    [InlineData("new Place(1, 2, System.TimeSpan.Zero)[2077]")]
    public async Task AConstantYearWithoutATableIsPointedOut(string expression)
    {
        var test = new CSharpAnalyzerTest<YearAnalyzer, DefaultVerifier> { ReferenceAssemblies = new("net10.0") };
        test.TestState.AdditionalReferences.AddRange(Harness.References);
        test.TestState.Sources.Add($"using DayLength; class User {{ object Value => {expression}; }}");
        test.TestState.Sources.Add(Harness.Generate(Locations).Source);

        await test.RunAsync();
    }
}
