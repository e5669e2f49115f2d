using System.Globalization;
using System.Text.Json;

namespace DayLength.Cli.Tests;

public sealed class ListingTests : IDisposable
{
    private const string Winter = "-s 2015-12-10 -e 2016-01-10 --lat 52.2 --lon 20.9 --zone +01:00 --horizon geometric";

    private readonly Tool _tool = new();

    [Fact]
    public void WarsawsWinterIsWithinThreeSecondsOfThePublishedTable()
    {
        string csv = _tool.Output(Winter + " --format csv");
        List<Row> expected = Repository.Reference("warsaw-2015-geometric.csv"),
            actual = Row.Parse(csv);

        Assert.StartsWith("date,sunrise,noon,sunset,length_seconds,change_seconds,kind" + Environment.NewLine, csv);
        Assert.Equal(expected.Select(row => row.Date), actual.Select(row => row.Date));
        foreach ((Row published, Row row) in expected.Zip(actual))
        {
            Assert.All(["sunrise", "sunset"], column =>
                Assert.Equal(
                    TimeSpan.Parse(published[column], CultureInfo.InvariantCulture).TotalSeconds,
                    row.Time(column).TimeOfDay.TotalSeconds,
                    3.0
                )
            );
            Assert.Equal((row.Time("sunset") - row.Time("sunrise")).TotalSeconds, row.Number("length_seconds"));
        }
    }

    [Fact]
    public void TheTextMarksTheLatestSunriseAndEarliestSunsetAndIsPlainInAPipe()
    {
        string text = _tool.Output(Winter);

        Assert.Matches("2015-12-30 .* latest sunrise", text);
        Assert.Matches("2015-12-13 .* earliest sunset", text);
        Assert.Contains("Latest sunrise: 30 December 2015", text);
        Assert.Contains("Earliest sunset: 13 December 2015", text);
        Assert.DoesNotMatch("[\u001B│]", text);
    }

    [Fact]
    public void WithoutDatesItIsTodayAtThePlace()
    {
        Assert.Equal("2024-06-21", Assert.Single(Row.Parse(_tool.Output("Warsaw -f csv")))["date"]);
        Assert.Equal("2024-06-20", Assert.Single(Row.Parse(_tool.Output("newyork -f CSV")))["date"]);
    }

    [Fact]
    public void MissingEventsAreEmptyCellsAndTwilightsComeLast()
    {
        Row row = Assert.Single(Row.Parse(_tool.Output("Tromsø -s 2026-12-21 -t civil -f csv")));
        Row reference = Repository.Reference("hard-days.csv").Single(known => known["date"] == "2026-12-21");

        Assert.Equal(("", "", "0", "PolarNight"), (row["sunrise"], row["sunset"], row["length_seconds"], row["kind"]));
        Assert.Equal(reference.Number("rise"), row.Time("civil_dawn").ToUnixTimeSeconds(), 1.0);
        Assert.Equal(reference.Number("set"), row.Time("civil_dusk").ToUnixTimeSeconds(), 1.0);
    }

    [Fact]
    public void ASunsetAfterMidnightSaysSo() => Assert.Contains("00:04:04 +1", _tool.Output("Reykjavík -s 2024-06-21"));

    [Theory]
    [InlineData("--year 2023", "2023-01-01", "2023-12-31")]
    [InlineData("-s 2024-02", "2024-02-01", "2024-02-29")]
    [InlineData("2024-06", "2024-06-01", "2024-06-30")]
    [InlineData("-s 2024-06 -e 2024-08", "2024-06-01", "2024-08-31")]
    [InlineData("today", "2024-06-21", "2024-06-21")]
    [InlineData("Tomorrow", "2024-06-22", "2024-06-22")]
    [InlineData("-s today -e tomorrow", "2024-06-21", "2024-06-22")]
    public void TheSpanMayBeAYearAMonthOrAWord(string span, string first, string last)
    {
        List<Row> rows = Row.Parse(_tool.Output($"Warsaw {span} -f csv"));

        Assert.Equal((first, last), (rows[0]["date"], rows[^1]["date"]));
    }

    [Fact]
    public void AnAwkwardNameStaysTextInEveryOutput()
    {
        _tool.WriteOnePlace(Tool.AwkwardName);
        var calendar = Ical.Net.Calendar.Load(_tool.Output("-f ics", Tool.AwkwardName));

        Assert.Equal(
            Tool.AwkwardName,
            JsonDocument.Parse(_tool.Output("-f json", Tool.AwkwardName)).RootElement.GetProperty("name").GetString()
        );
        Assert.Equal(["Sunrise, " + Tool.AwkwardName, "Sunset, " + Tool.AwkwardName], calendar.Events.Select(item => item.Summary));
        Assert.Equal(new DateTime(2024, 6, 21, 2, 15, 7), calendar.Events.First().Start.AsUtc);
        Assert.DoesNotContain("=", _tool.Output("-f csv", Tool.AwkwardName));
        Assert.Contains(Tool.AwkwardName, System.Xml.Linq.XDocument.Parse(_tool.Output("chart", Tool.AwkwardName)).Root.Value);
        foreach (bool isOnTerminal in new[] { false, true })
        {
            _tool.IsOnTerminal = isOnTerminal;
            Assert.All(["", "year", "position", "compare"], command =>
                Assert.Contains(Tool.AwkwardName, _tool.Output(command, Tool.AwkwardName))
            );
            Assert.Contains(Tool.AwkwardName, _tool.Output("check"));
        }
    }

    [Fact]
    public void ControlCharactersInANameReachNoTerminalCalendarOrChart()
    {
        const string Name = "A\u001B[31m\r\nBEGIN:VEVENT\u0000";
        _tool.WriteOnePlace(Name);

        Assert.StartsWith("A [31m  BEGIN:VEVENT  (", _tool.Output("", Name));
        Assert.Equal(2, Ical.Net.Calendar.Load(_tool.Output("-f ics", Name)).Events.Count);
        Assert.NotNull(System.Xml.Linq.XDocument.Parse(_tool.Output("chart", Name)).Root);
    }

    public void Dispose() => _tool.Dispose();
}
