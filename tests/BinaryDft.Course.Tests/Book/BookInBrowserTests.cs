using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace BinaryDft.Course.Tests;

[Collection(nameof(ExecutedCourse))]
public sealed class BookInBrowserTests(ExecutedCourse course)
{
    private const string FirstLesson = "01-binary-dft";

    [OptionalTheory]
    [MemberData(nameof(ExecutedCourse.Pages), MemberType = typeof(ExecutedCourse))]
    public async Task PageDrawsItsChartsAndFormulasWithNoNetwork(string name)
    {
        var browser = await OpenAsync(name);

        var charts =
            name == "index"
                ? 0
                : course[name].Notebook.CodeCells.SelectMany(cell => cell.Outputs).Count(output => output.IsChart);
        Assert.Equal(
            charts,
            await browser.CountAsync("binarydft-chart [role=img][aria-label]:not([aria-label='.']) .plot-container")
        );
        Assert.Empty(await browser.BlankChartsAsync());
        Assert.Empty(await browser.TextsAsync(".math:not(:has(svg)), .math:has([data-mjx-error], [mathcolor=red])"));
        Assert.Equal(0, await browser.CountAsync("img:not([alt]), img[alt='']"));

        foreach (var slider in await browser.Page.QuerySelectorAllAsync("binarydft-chart:has(.slider-group)"))
        {
            await MoveAsync(browser.Page, slider);
        }

        Assert.Empty(await browser.BlankChartsAsync());

        // On a phone the page never scrolls sideways.
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        Assert.Equal(
            360,
            await browser.Page.EvaluateExpressionAsync<int>("Math.max(360, document.documentElement.scrollWidth)")
        );

        Assert.Empty(browser.Errors);
        Assert.Empty(browser.OutsideRequests);
    }

    [OptionalFact]
    public async Task ALessonHasFormulasColouredCodeAndADarkTheme()
    {
        var browser = await OpenAsync(FirstLesson);
        Assert.NotEqual(0, await browser.CountAsync(".math.display svg"));
        Assert.NotEqual(0, await browser.CountAsync(".cell .keyword"));

        var grounds = new List<string>();
        foreach (var theme in new[] { "dark", "light" })
        {
            await browser.Page.EmulateMediaFeaturesAsync([
                new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = theme },
            ]);
            grounds.Add(
                await browser.Page.EvaluateExpressionAsync<string>(
                    "getComputedStyle(document.documentElement).backgroundColor"
                )
            );
        }

        Assert.Equal(["rgb(22, 24, 28)", "rgb(255, 255, 255)"], grounds);
    }

    [OptionalFact]
    public async Task AChartSavesAsSvgAndAsPng()
    {
        using var downloads = new ScratchFolder();
        var browser = await OpenAsync(FirstLesson);
        await browser.Page.Client.SendAsync(
            "Browser.setDownloadBehavior",
            new { behavior = "allow", downloadPath = downloads.Folder }
        );
        async Task<string> Save(string format, string button)
        {
            await browser.Page.ClickAsync($".binarydft-save button:{button}");
            var patience = Tool.Patience;
            while (!Directory.EnumerateFiles(downloads.Folder, "*." + format).Any())
            {
                await Task.Delay(100, patience);
            }

            return Directory.GetFiles(downloads.Folder, "*." + format).Single();
        }

        var svg = System.Xml.Linq.XDocument.Load(await Save("svg", "first-child"));
        Assert.Contains((await browser.TextsAsync(".gtitle"))[0], svg.Root.Value);
        var png = File.ReadAllBytes(await Save("png", "last-child"));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.Equal(1800, System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
    }

    /// <summary>Clicks the end of the rail that is farther from the grip, and waits for the chart to follow.</summary>
    private static async Task MoveAsync(IPage page, IElementHandle chart)
    {
        const string Drawing = "chart => chart.querySelector('.main-svg').innerHTML";
        var before = await chart.EvaluateFunctionAsync<string>(Drawing);
        var rail = await chart.QuerySelectorAsync(".slider-rail-touch-rect");
        await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
        var (track, grip) = (
            await rail.BoundingBoxAsync(),
            await (await chart.QuerySelectorAsync(".slider-grip-rect")).BoundingBoxAsync()
        );
        var x = grip.X < track.X + (track.Width / 2) ? track.X + track.Width - 3 : track.X + 3;

        // A picture is drawn after the rest of its frame, so the first change does not mean that the chart is done.
        await chart.EvaluateFunctionAsync(
            "chart => void chart.querySelector('.js-plotly-plot').once('plotly_update', () => chart.updated = true)"
        );
        await page.Mouse.ClickAsync(x, grip.Y + (grip.Height / 2), new ClickOptions { Delay = 20 });
        await page.WaitForFunctionAsync(
            $"(chart, before) => chart.updated && ({Drawing})(chart) !== before",
            new WaitForFunctionOptions { Timeout = 60_000 },
            chart,
            before
        );
    }

    private async Task<Browser> OpenAsync(string name)
    {
        var browser = await course.BrowserAsync();
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1000 });
        await browser.OpenAsync(course.PageOf(name));
        return browser;
    }
}
