using System.Text;

namespace DayLength.Tests;

/// <summary>Libraries hold tables like those in Frozen/ for good. Never make those files again: add new ones for a new format.</summary>
internal static class Frozen
{
    public static string Words(string name) =>
        Encoding.BigEndianUnicode.GetString(
            Convert.FromHexString(string.Concat(Repository.Read($"tests/DayLength.Tests/Frozen/{name}.txt").Where(char.IsAsciiHexDigit)))
        );
}
