using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;

namespace DayLength.Cli.Tests;

public sealed class CalendarTests : IDisposable
{
    private readonly Tool _tool = new();

    [Theory]
    [InlineData("2024-06-21", "20240622", "Polar day, Tromsø")]
    [InlineData("2024-12-31", "20250101", "Polar night, Tromsø")]
    public void APolarDayOrNightIsAnAllDayEvent(string date, string end, string summary)
    {
        string text = _tool.Output($"Tromsø {date} -f ics");
        CalendarEvent polar = Assert.Single(Calendar.Load(text).Events);

        Assert.Equal((summary, true), (polar.Summary, polar.IsAllDay));
        Assert.Contains($"DTSTART;VALUE=DATE:{date.Replace("-", "")}\r\n", text);
        Assert.Contains($"DTEND;VALUE=DATE:{end}\r\n", text);
    }

    [Fact]
    public void FoldingSplitsNoCharacterAndKeepsLinesShort()
    {
        var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
        foreach (
            string name in Enumerable
                .Range(50, 12)
                .Select(letters => new string('a', letters) + "🌅 é東京 " + string.Concat(Enumerable.Repeat("🌄", 30)))
        )
        {
            _tool.WriteOnePlace(name);
            string text = _tool.Output("-f ics", name);

            Assert.All(text.Split("\r\n"), line => Assert.InRange(strict.GetByteCount(line), 0, 75));
            Assert.Equal("Sunrise, " + name, Calendar.Load(text).Events.First().Summary);
        }
    }

    [Fact]
    public void ALaterFileIsARevisionOfTheSameEvents()
    {
        CalendarEvent first = Sunrise("");
        _tool.Clock.Advance(TimeSpan.FromSeconds(1));
        CalendarEvent second = Sunrise("--height 100");

        Assert.Equal(first.Uid, second.Uid);
        Assert.NotEqual(first.Start, second.Start);
        Assert.True(second.Sequence > first.Sequence && second.DtStamp.AsUtc > first.DtStamp.AsUtc);

        CalendarEvent Sunrise(string options) => Calendar.Load(_tool.Output("Warsaw 2024-07-01 -f ics " + options)).Events.First();
    }

    [Fact]
    public void EveryEventOfAYearHasItsOwnId()
    {
        string[] ids =
        [
            .. _tool
                .Output("Tromsø -y 2024 -t civil -f ics")
                .Split("\r\n")
                .Where(line => line.StartsWith("UID:", StringComparison.Ordinal)),
        ];

        Assert.InRange(ids.Length, 366, 4 * 366);
        Assert.Distinct(ids);
    }

    public void Dispose() => _tool.Dispose();
}
