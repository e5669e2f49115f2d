namespace DayLength.Cli.Output;

/// <summary>An equinox or a solstice.</summary>
internal sealed record Season(string Name, DateTimeOffset Start)
{
    public static Season[] Of(YearSummary summary) =>
        [
            new("March equinox", summary.MarchEquinox),
            new("June solstice", summary.JuneSolstice),
            new("September equinox", summary.SeptemberEquinox),
            new("December solstice", summary.DecemberSolstice),
        ];
}
