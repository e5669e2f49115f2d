namespace DayLength.Cli.Output;

/// <summary>No cell holds a user's text, so none needs quotes and no spreadsheet can take one for a formula.</summary>
internal static class CsvListing
{
    public static void Write(Listing listing, Host host)
    {
        host.Output.WriteLine(string.Join(',', listing.Cells(listing.Days[0]).Select(cell => cell.Key)));
        listing.Days.ForEach(day => host.Output.WriteLine(string.Join(',', listing.Cells(day).Select(cell => cell.Value))));
    }
}
