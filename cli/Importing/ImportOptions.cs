namespace DayLength.Cli.Importing;

/// <summary>What the user has settled about a list. Null leaves it to the file.</summary>
internal sealed record ImportOptions
{
    public string? NameColumn { get; init; }

    public string? LatitudeColumn { get; init; }

    public string? LongitudeColumn { get; init; }

    /// <summary>The zone of the rows that have none, or the name of the column of zones.</summary>
    public string? Zone { get; init; }

    /// <summary>The order in a column that holds both coordinates.</summary>
    public bool? IsLongitudeFirst { get; init; }

    /// <summary>The key of the list, in JSON that has several.</summary>
    public string? List { get; init; }
}
