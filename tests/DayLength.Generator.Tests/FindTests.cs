namespace DayLength.Generator.Tests;

/// <summary>The generated <c>Find</c> and <c>All</c>.</summary>
public class FindTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    [InlineData(101)]
    [InlineData(300)]
    public void EveryLocationIsFoundAndListedAsOneObject(int count)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(i => $"Town {i}")];
        (Func<string, Place> find, IReadOnlyList<Place> all) = Generate(names);

        Assert.Equal(names, all.Select(place => place.Name));
        Assert.All(all, place => Assert.Same(place, find(place.Name)));
        Assert.All(all, place => Assert.Same(place, find(place.Name.ToUpperInvariant())));
    }

    [Theory]
    [InlineData("Oslo", "Oslo")]
    [InlineData("OSLO", "OSLO")]
    [InlineData("oslo", "Oslo")]
    [InlineData("São Paulo", " Sa\u0303o Paulo ")]
    [InlineData(" Sa\u0303o Paulo ", " Sa\u0303o Paulo ")]
    [InlineData("Bergen", null)]
    [InlineData("", null)]
    [InlineData(null, null)]
    public void AnExactNameWinsAndWhatCannotBeSeenIsOverlooked(string? asked, string? found) =>
        Assert.Equal(found, Generate(["Oslo", "OSLO", " Sa\u0303o Paulo "]).Find(asked)?.Name);

    [Theory]
    [InlineData("Oslo")]
    [InlineData("oSLO")]
    [InlineData("Nowhere")]
    public void FindAllocatesNothingAfterItsFirstUse(string name)
    {
        Func<string, Place> find = Generate(["Bergen", "Oslo"]).Find;
        find(name);
        long before = GC.GetAllocatedBytesForCurrentThread();
        find(name);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static (Func<string, Place> Find, IReadOnlyList<Place> All) Generate(string[] names)
    {
        IEnumerable<string> entries = names.Select(name => $$"""{ "name": "{{name}}", "lat": 1, "lon": 2 }""");
        return Harness
            .Generate(
                $$"""{ "years": 2024, "tz": "UTC", "locations": [{{string.Join(',', entries)}}] }""",
                """
                using DayLength;
                static class App { public static object Both => (new System.Func<string, Place>(Sunrise.Find), Sunrise.All); }
                """
            )
            .Get<(Func<string, Place>, IReadOnlyList<Place>)>("Both", "App");
    }
}
