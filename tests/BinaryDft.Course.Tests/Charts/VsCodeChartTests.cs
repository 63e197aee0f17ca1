using PuppeteerSharp;
using static BinaryDft.Course.Tests.ReplayExtension;

namespace BinaryDft.Course.Tests;

/// <summary>Charts in VS Code's own renderer, with no network.</summary>
public sealed class VsCodeChartTests : IDisposable
{
    private static readonly WaitForFunctionOptions Polling = new() { PollingInterval = 200 };

    private readonly ScratchFolder scratch = new();
    private Browser browser;

    [OptionalFact]
    public async Task AChartNeedsNeitherTheFirstCellOnTheScreenNorItsOutput()
    {
        var course = new CourseFolder(scratch.PathOf("my course"));
        var screens = Samples.Markdown(string.Concat(Enumerable.Repeat("A paragraph.\n\n", 200)));
        var path = Samples.Add(course.Root, "long", Cell.Code(Samples.Setup), screens, Cell.Code(Samples.Chart));
        await WriteAsync(scratch.PathOf("code", "extensions"), course, path);
        using var server = await CodeServer.StartAsync(scratch.PathOf("code"));
        await using var started = browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1400 });
        await page.GoToAsync(server.Address.AbsoluteUri);
        await page.TypeAsync("input[type=password]", server.Password);
        await Task.WhenAll(page.WaitForNavigationAsync(), page.Keyboard.PressAsync("Enter"));

        async Task OpenAtTheEndAsync()
        {
            await page.GoToAsync($"{server.Address}?folder={Uri.EscapeDataString(course.Root)}");
            await browser.UntilAsync($"document.querySelector('.statusbar')?.textContent.includes('{Ready}')");
            await browser.UntilAsync("document.querySelector('.notebookOverlay .monaco-list-row')");
            await PressAsync(Command.GoToLastCell);
        }

        async Task SaveAsync(Func<Notebook, bool> isSaved)
        {
            await browser.UntilAsync("document.querySelector('.tab.dirty')");
            await PressAsync(Command.Save);
            await browser.UntilAsync("!document.querySelector('.tab.dirty')");
            Assert.True(isSaved(Notebook.Load(path)));
        }

        // With the script gone, the text says what to do, and doing it works.
        File.Delete(Path.Combine(course.Library, "charts.js"));
        await OpenAtTheEndAsync();
        await PressAsync(Command.RunAll);
        var outputs = await OutputsAsync();
        await outputs.WaitForExpressionAsync("document.body.innerText.includes('run `binarydft setup`')", Polling);
        NotebookLibrary.CopyTo(course.Library);

        // Run All from the end of the notebook. VS Code never draws the output of the first cell.
        await PressAsync(Command.RunAll);
        Assert.Equal("Band 1 </script><b>", await (await DrawnChart.FirstAsync(outputs)).TitleAsync());
        Assert.Null(await outputs.QuerySelectorAsync("[data-binarydft-plumbing], .binarydft-advice"));
        await SaveAsync(saved => saved.Cells[2].Outputs.Any(output => output.IsChart));
        Assert.InRange(new FileInfo(path).Length, 1, 50_000);

        // Saved with no output in the first cell, and reopened with nothing run.
        await PressAsync(Command.GoToFirstCell);
        await PressAsync(Command.ClearOutput);
        await SaveAsync(saved => saved.Cells[0].Json["outputs"].AsArray().Count == 0);
        await OpenAtTheEndAsync();
        var chart = await DrawnChart.FirstAsync(await OutputsAsync());
        await chart.MoveSliderAsync();
        await chart.PressAsync("ArrowLeft");
        Assert.Contains("Band 2", File.ReadAllText(await chart.SaveAsync("svg", scratch.Folder)));
    }

    public void Dispose() => scratch.Dispose();

    private async Task PressAsync(Command command)
    {
        var keyboard = browser.Page.Keyboard;
        await keyboard.DownAsync("Control");
        await keyboard.DownAsync("Alt");
        await keyboard.PressAsync($"Digit{(int)command}");
        await keyboard.UpAsync("Alt");
        await keyboard.UpAsync("Control");
    }

    /// <summary>The frame in a frame where VS Code draws a notebook's outputs, once it holds a chart.</summary>
    private async Task<IFrame> OutputsAsync()
    {
        await browser.Page.WaitForFunctionAsync(
            """
            () => [...document.querySelectorAll("iframe.webview")]
                .map(webview => webview.contentDocument?.querySelector("#active-frame"))
                .some(frame => frame?.contentDocument?.querySelector("binarydft-chart"))
            """,
            Polling
        );
        return browser.Page.Frames.Single(frame => frame.ParentFrame?.ParentFrame is not null);
    }
}
