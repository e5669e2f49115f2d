using System.Xml.Linq;
using DayLength.Cli.Charting;
using DayLength.Cli.Places;
using OxyPlot;

namespace DayLength.Cli.Tests;

public sealed class ChartTests : IDisposable
{
    private readonly Tool _tool = new();

    [Theory]
    [InlineData("", true)]
    [InlineData("-y 2025", false)]
    public void TheChartMarksTheSeasonsAndToday(string year, bool hasToday)
    {
        string[] labels = Labels($"Tromsø {year}");

        Assert.Empty(
            new[] { "March equinox", "June solstice", "September equinox", "December solstice", "Night", "Plain sunrise equation" }.Except(
                labels
            )
        );
        Assert.Equal(hasToday, labels.Contains("Today"));
        Assert.DoesNotContain("Shadow", labels);
    }

    [Fact]
    public void AScheduleThatIsNeverOnIsStillInTheLegend() =>
        Assert.Contains("Schedule on", Labels("Quito --schedule \"2020-01-01 night\""));

    [Fact]
    public void TheLegendNamesTheOverlays()
    {
        _tool.WriteReferenceSkylines();

        Assert.Empty(new[] { "Shadow", "Schedule on" }.Except(Labels("valley --schedule night")));
    }

    // The reference's hours; 06:00 to sunrise breaks off in spring and comes back in autumn.
    [Theory]
    [InlineData("sunset to 20:00", 682.95)]
    [InlineData("06:00 to sunrise", 189.62)]
    [InlineData("22:00 to 06:00", 365 * 8)]
    public void AnOverlayCoversTheSchedulesHours(string schedule, double hours)
    {
        ChosenPlace warsaw = ChosenPlace.Of("", new(52.2, 20.9), "Europe/Warsaw", default, null);

        Assert.Equal(hours, HoursIn(ScheduleOverlays.Of(Schedule.Parse(schedule), warsaw, 2025).Single(), warsaw), 0.05);
    }

    [Fact]
    public void TheShadowIsTheDaylightLessTheSunshine()
    {
        Skyline peak = new([(0, 4), (138, 9), (146, 24), (152, 10), (270, 3)]);
        var chosen = new ChosenPlace(new Place(45.2, 5.7, TimeSpan.Zero).WithSkyline(peak), "UTC");

        Assert.Equal(
            chosen.Place[2025].Sum(day => (day.Length - day.Sunshine).TotalHours),
            HoursIn(PeriodOverlay.OfShadow(chosen, 2025), chosen),
            0.01
        );
    }

    [Theory]
    [InlineData("window", "S 180°", "3 12 18")]
    [InlineData("summit", "N 0°", "0 6 18")]
    [InlineData("fjord", "S 180°", "0 12 23")]
    public void TheSunPathFacesTheEquatorAndNamesMonthsAndHours(string place, string middle, string hours)
    {
        _tool.WriteReferenceSkylines();
        string[] labels = Labels(place + " --sun-path");

        Assert.Equal(middle, labels.Where(label => label is ['N' or 'E' or 'S' or 'W', .., '°']).ElementAt(4));
        Assert.Empty(hours.Split(' ').Concat(["Jan", "Jun", "Dec", "Skyline"]).Except(labels));
    }

    [Theory]
    [InlineData("Quito")]
    [InlineData("\"South Pole\" -y 2500")]
    [InlineData("Sydney -y 1600")]
    public void TheSunPathNeedsNoSkyline(string place) => Assert.DoesNotContain("Skyline", Labels(place + " --sun-path"));

    public void Dispose() => _tool.Dispose();

    /// <summary>The area of its shape, by the shoelace formula.</summary>
    private static double HoursIn(PeriodOverlay overlay, ChosenPlace chosen)
    {
        List<DataPoint> points = overlay.Shape([.. chosen.Place[2025].Select(day => day.Date)]).Points;
        return points.Zip([.. points[1..], points[0]], (a, b) => a.X * b.Y - b.X * a.Y).Sum() / 2 / 3600;
    }

    private string[] Labels(string options) =>
        [
            .. XDocument
                .Parse(_tool.Output("chart " + options))
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
        ];
}
