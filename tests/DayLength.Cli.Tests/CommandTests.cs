using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DayLength.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Tool _tool = new();

    [Theory]
    [InlineData("year Warsaw", "Longest day +20 June +16:46:2[1-5]")]
    [InlineData("year Warsaw", "Shortest day +21 December +7:42:2[4-8]")]
    [InlineData("year Stavanger -y 2024", @"Fastest gain +1\d March +\+315 s")]
    [InlineData("year Tromsø", "Polar day +18 May to 24 July +68 days")]
    [InlineData("position -l 22.27 -g 143 -z UTC --at 2016-03-23T04:48:53Z", @"airless +51\.130\d°")]
    [InlineData("position -l 22.27 -g 143 -z +09:00 --at \"2016-03-23 13:48:53\"", @"Azimuth +241\.81[01]\d°")]
    [InlineData("position Warsaw", @"2024-06-21T01:30:00\+02:00(.|\n)*Sun is up +no")]
    [InlineData("compare Warsaw", @"Spencer's Fourier series +rise, set +\S+ s +205\.\d s")]
    [InlineData("compare Warsaw", @"Tilt geometry +length +\d+ min +35 min")]
    [InlineData("compare \"South Pole\"", "NOAA spreadsheet +rise, set +2 +0")]
    [InlineData("check", @"New York +NewYork +America/New_York +2024-2035 +[\d,]+ +0 s")]
    public void TheCommandsGiveTheReferenceFigures(string line, string pattern) => Assert.Matches(pattern, _tool.Output(line));

    [Theory]
    [InlineData("Warsaw -s 03/04/2024", "ambiguous: the day or the month could come first. Write year-month-day")]
    [InlineData("Warsaw -s 2024-02-30", "is not a date")]
    [InlineData("Warsaw -s 1599-12-31", "1600 to 2500")]
    [InlineData("Warsaw -s 2024-02-02 -e 2024-02-01", "before the start")]
    [InlineData("Warsaw -f xml", "text, csv, json, ics")]
    [InlineData("Warsaw -t dusky", "is not a twilight")]
    [InlineData("Warsaw --lat 1", "has its own coordinates")]
    [InlineData("Warsaw --frobnicate", "--frobnicate")]
    [InlineData("--frobnicate", "not an option")]
    [InlineData("Warsaw --start", "--start")]
    [InlineData("Warsaw year", "Put the command first")]
    [InlineData("Warsow", "Did you mean \"Warsaw\"?")]
    [InlineData("Poland", "Choose a point")]
    [InlineData("-l 1", "both --lat and --lon")]
    [InlineData("-l 151.2 -g -33.9", "look swapped")]
    [InlineData("-l 1 -g 2 -z Mars", "not a known time zone")]
    [InlineData("-l -13.8 -g -171.8 -z Pacific/Apia -s 2011-12-30", "skipped")]
    [InlineData("Warsaw --file missing.json", "There is no file")]
    [InlineData("year Warsaw -y 2024-2025", "more than one year")]
    [InlineData("position Warsaw --at 2024-10-27T02:30", "happens twice")]
    [InlineData("position Warsaw --at 2024-03-31T02:30", "never happens")]
    [InlineData("position Warsaw --at noon", "2024-04-03T14:30")]
    [InlineData("chart Warsaw -o chart.png", "svg, html")]
    [InlineData("chart Warsaw -o missing/chart.svg", "chart.svg")]
    public void AnErrorIsOneLineOnStandardError(string line, string message)
    {
        var result = _tool.Run(line);

        Assert.NotEqual(0, result.ExitCode);
        Assert.Empty(result.Output);
        Assert.Contains(message, Assert.Single(result.Errors.TrimEnd().Split('\n')));
    }

    [Fact]
    public void ABadEntryStopsOnlyItselfAndCheckSaysWhere()
    {
        _tool.Write(
            "bad.json",
            """
            { "years": 2024, "tz": "UTC", "locations": [
            { "name": "Bad", "lat": 99, "lon": 0 },
            { "name": "Good", "lat": 9, "lon": 0 } ] }
            """
        );
        var check = _tool.Run("check bad.json");

        Assert.Equal(1, check.ExitCode);
        Assert.StartsWith("bad.json(2,25): error DL0006: Location \"Bad\"", check.Errors);
        Assert.Contains("DL0006", _tool.Run("Bad --file bad.json").Errors);
        Assert.StartsWith("Good", _tool.Output("Good --file bad.json"));
    }

    [Fact]
    public void CheckShowsProgressWhenItTakesLong()
    {
        _tool.Clock.AutoAdvanceAmount = TimeSpan.FromSeconds(3);

        Assert.EndsWith("Building tables: 100%", _tool.Run("check").Errors.TrimEnd());
    }

    [Theory]
    [InlineData("")]
    [InlineData("year")]
    [InlineData("position")]
    [InlineData("compare")]
    [InlineData("chart")]
    [InlineData("check")]
    public void EveryExampleInTheHelpRuns(string command)
    {
        Directory.CreateDirectory(_tool.PathOf("src"));
        _tool.Write("src/locations.json", "{}");

        AssertExamplesRun(_tool.Output(command + " --help").Split("Examples:")[1]);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/tool.md")]
    public void EveryExampleInTheDocsRuns(string page) => AssertExamplesRun(Repository.Read(page));

    [Theory]
    [InlineData("", true)]
    [InlineData("-y 2025", false)]
    public void TheChartMarksTheSeasonsAndToday(string year, bool hasToday)
    {
        _tool.Output($"chart Tromsø {year} -o chart.svg");
        string[] labels =
        [
            .. XDocument
                .Load(_tool.PathOf("chart.svg"))
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
        ];

        Assert.Empty(
            new[] { "March equinox", "June solstice", "September equinox", "December solstice", "Night", "Plain sunrise equation" }.Except(
                labels
            )
        );
        Assert.Equal(hasToday, labels.Contains("Today"));
    }

    public void Dispose() => _tool.Dispose();

    private void AssertExamplesRun(string text)
    {
        MatchCollection examples = Regex.Matches(text, @"^ *daylength ([^>#\r\n]*)", RegexOptions.Multiline);
        Assert.NotEmpty(examples);
        Assert.All(examples, example => _tool.Output(example.Groups[1].Value));
    }
}
