using PuppeteerSharp;

namespace DayLength.Cli.Tests;

public class PageTests
{
    private const string Chromium = "DAYLENGTH_CHROMIUM";

    [FactIfSet(Chromium)]
    public async Task ThePageWorksOfflineWithItsSliderAndHoverValues()
    {
        using var tool = new Tool();
        tool.WriteOnePlace(Tool.AwkwardName);
        tool.Output("chart -o page.html", Tool.AwkwardName);
        await using IBrowser browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable(Chromium),
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
                DefaultViewport = new() { Width = 1200, Height = 1100 },
            }
        );
        await using IPage page = await browser.NewPageAsync();
        List<string> requests = [],
            errors = [];
        page.Request += (_, e) => requests.Add(e.Request.Url);
        page.PageError += (_, e) => errors.Add(e.Message);
        await page.SetOfflineModeAsync(true);
        await page.GoToAsync(new Uri(tool.PathOf("page.html")).AbsoluteUri);
        await page.WaitForSelectorAsync("#curves polygon");

        Assert.Equal("Daylight in 2024: " + Tool.AwkwardName, await TextOf("h1"));
        Assert.Equal("52.2° N", await TextOf("#shown"));
        Assert.Matches(@"^20 June\nSunrise 04:14:5\d\nSunset 21:01:1\d\nLength 16:46:2[1-5]", await HoverOverJuneSolstice());

        string curves = await page.EvaluateExpressionAsync<string>("document.querySelector('#curves').innerHTML");
        await page.FocusAsync("#latitude");
        for (int step = 0; step < 18; step++)
        {
            await page.Keyboard.PressAsync("ArrowRight");
        }

        Assert.Equal("70° N", await TextOf("#shown"));
        Assert.NotEqual(curves, await page.EvaluateExpressionAsync<string>("document.querySelector('#curves').innerHTML"));
        Assert.StartsWith("20 June, polar day\nLength 24:00:00", await HoverOverJuneSolstice());

        await page.Keyboard.PressAsync("Home");
        Assert.StartsWith("20 June, polar night", await HoverOverJuneSolstice());

        await page.ClickAsync("button");
        Assert.Equal("52.2° N", await TextOf("#shown"));
        Assert.Single(requests);
        Assert.Empty(errors);

        Task<string> TextOf(string selector) => page.EvaluateExpressionAsync<string>($"document.querySelector('{selector}').textContent");

        // The label is OxyPlot's and the values are the script's, so this also shows that the two line up.
        async Task<string> HoverOverJuneSolstice()
        {
            decimal[] box = await page.EvaluateExpressionAsync<decimal[]>(
                "(box => [box.x + box.width / 2, box.y])([...document.querySelectorAll('text')].find(text => text.textContent === 'June solstice').getBoundingClientRect())"
            );
            await page.Mouse.MoveAsync(Math.Round(box[0]), box[1] + 100);
            return await TextOf("#values");
        }
    }
}
