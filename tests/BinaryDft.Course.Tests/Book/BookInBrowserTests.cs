using PuppeteerSharp;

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
            await new DrawnChart(browser.Page, slider).MoveSliderAsync();
        }

        Assert.Empty(await browser.BlankChartsAsync());

        // On a projector, each chart fits what a browser's own bars leave of the screen.
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = 1920, Height = 950 });
        await browser.UntilAsync(EveryChart("chart.offsetWidth > 1000 && chart.offsetHeight <= innerHeight"));

        // On a phone the type is not scaled down, no toolbar covers a title, and nothing scrolls sideways.
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = 360, Height = 740 });
        await browser.UntilAsync(EveryChart("chart.querySelector('.main-svg')?.getAttribute('width') <= 360"));
        await browser.UntilAsync(EveryChart("chart.querySelector('.gtitle').getBoundingClientRect().right <= 360"));
        Assert.Equal(0, await browser.CountAsync(".modebar-btn"));
        Assert.Empty(await browser.BlankChartsAsync());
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
        var chart = await DrawnChart.FirstAsync(browser.Page.MainFrame);

        var svg = System.Xml.Linq.XDocument.Load(await chart.SaveAsync("svg", downloads.Folder));
        Assert.Contains(await chart.TitleAsync(), svg.Root.Value);
        var png = File.ReadAllBytes(await chart.SaveAsync("png", downloads.Folder));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.Equal(1800, System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
    }

    [OptionalFact]
    public async Task ASliderTakesTheKeyboardAndTheSavedChartFollowsIt()
    {
        using var downloads = new ScratchFolder();
        var browser = await OpenAsync(FirstLesson);
        var chart = await DrawnChart.FirstAsync(browser.Page.MainFrame);

        await browser.Page.FocusAsync("binarydft-chart .binarydft-save button");
        await browser.Page.Keyboard.DownAsync("Shift");
        await browser.Page.Keyboard.PressAsync("Tab");
        await browser.Page.Keyboard.UpAsync("Shift");
        await browser.Page.Keyboard.PressAsync("End");
        await browser.Page.Keyboard.PressAsync("ArrowLeft");
        await browser.UntilAsync("document.querySelector('.gtitle').textContent.includes('m = 14')");

        var file = await chart.SaveAsync("svg", downloads.Folder);
        var description = System
            .Xml.Linq.XDocument.Load(file)
            .Descendants()
            .Single(node => node.Name.LocalName == "desc");
        Assert.EndsWith("frequency-m-14.svg", file);
        Assert.StartsWith(await chart.TitleAsync(), description.Value);
        Assert.Equal(1, await browser.CountAsync("binarydft-chart [role=img][aria-label^='For m = 14']"));
    }

    private static string EveryChart(string condition) =>
        $"[...document.querySelectorAll('binarydft-chart')].every(chart => {condition})";

    private async Task<Browser> OpenAsync(string name)
    {
        var browser = await course.BrowserAsync();
        await browser.Page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1000 });
        await browser.OpenAsync(course.PageOf(name));
        return browser;
    }
}
