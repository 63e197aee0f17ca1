using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace BinaryDft.Course.Tests;

/// <summary>A <c>binarydft-chart</c> on a page or in one of its frames, handled as a reader does.</summary>
internal sealed class DrawnChart(IPage page, IElementHandle element)
{
    /// <summary>Waits until the first chart of a frame shows a curve, a point or a bar.</summary>
    public static async Task<DrawnChart> FirstAsync(IFrame frame)
    {
        await frame.WaitForSelectorAsync("binarydft-chart .trace path");
        var element = await frame.QuerySelectorAsync("binarydft-chart");
        await element.EvaluateFunctionAsync("chart => chart.drawn.then(() => true)");
        return new(frame.Page, element);
    }

    public Task<string> TitleAsync() =>
        element.EvaluateFunctionAsync<string>("chart => chart.querySelector('.gtitle').textContent");

    /// <summary>Clicks the end of the rail that is farther from the grip, and waits for the chart to follow.</summary>
    public async Task MoveSliderAsync()
    {
        const string Drawing = "chart => chart.querySelector('.main-svg').innerHTML";
        var before = await element.EvaluateFunctionAsync<string>(Drawing);
        var rail = await element.QuerySelectorAsync(".slider-rail-touch-rect");
        await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
        var track = await rail.BoundingBoxAsync();
        var grip = await (await element.QuerySelectorAsync(".slider-grip-rect")).BoundingBoxAsync();
        var x = grip.X < track.X + (track.Width / 2) ? track.X + track.Width - 3 : track.X + 3;

        // A picture is drawn after the rest of its frame, so the first change does not mean that the chart is done.
        await element.EvaluateFunctionAsync(
            "chart => void chart.querySelector('.js-plotly-plot').once('plotly_update', () => chart.updated = true)"
        );
        await page.Mouse.ClickAsync(x, grip.Y + (grip.Height / 2), new ClickOptions { Delay = 20 });
        await element.Frame.WaitForFunctionAsync(
            $"(chart, before) => chart.updated && ({Drawing})(chart) !== before",
            new WaitForFunctionOptions { PollingInterval = 100 },
            element,
            before
        );
    }

    /// <summary>Presses a key on a slider that was just clicked, and waits for the title to follow.</summary>
    public async Task PressAsync(string key)
    {
        var before = await TitleAsync();
        await page.Keyboard.PressAsync(key);
        await element.Frame.WaitForFunctionAsync(
            "(chart, before) => chart.querySelector('.gtitle').textContent !== before",
            new WaitForFunctionOptions { PollingInterval = 100 },
            element,
            before
        );
    }

    /// <summary>Presses Save as SVG or Save as PNG, and returns the file that the browser wrote.</summary>
    public async Task<string> SaveAsync(string format, string folder)
    {
        await page.Client.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = folder });
        var buttons = await element.QuerySelectorAllAsync(".binarydft-save button");
        await buttons[format == "svg" ? 0 : 1].ClickAsync();
        await Tool.UntilAsync(() => Directory.EnumerateFiles(folder, "*." + format).Any());
        return Directory.GetFiles(folder, "*." + format).Single();
    }
}
