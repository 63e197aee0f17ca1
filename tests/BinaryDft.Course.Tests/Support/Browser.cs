using System.Collections.Concurrent;
using PuppeteerSharp;

namespace BinaryDft.Course.Tests;

/// <summary>
/// A page in headless Chromium that cannot reach the outside, with a record of what it tried and what went wrong.
/// </summary>
internal sealed class Browser : IAsyncDisposable
{
    private const int PatienceInMilliseconds = 120_000;

    private readonly IBrowser chromium;

    private Browser(IBrowser chromium, IPage page)
    {
        this.chromium = chromium;
        Page = page;
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> OutsideRequests { get; } = [];

    public static async Task<Browser> StartAsync()
    {
        // The flags make every name but 127.0.0.1 fail to resolve.
        var chromium = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Chromium.Find().Program,
                Args =
                [
                    .. Chromium.QuietFlags.Select(flag => flag.Contains(' ') ? $"\"{flag}\"" : flag),
                    "--no-proxy-server",
                ],
                DefaultViewport = new ViewPortOptions { Width = 1280, Height = 1000 },
                Timeout = PatienceInMilliseconds,
                ProtocolTimeout = PatienceInMilliseconds,
            }
        );
        var browser = new Browser(chromium, await chromium.NewPageAsync());
        browser.Page.DefaultTimeout = browser.Page.DefaultNavigationTimeout = PatienceInMilliseconds;
        browser.Page.PageError += (_, error) => browser.Errors.Enqueue(error.Message);
        browser.Page.Console += (_, console) =>
        {
            if (console.Message.Type == ConsoleType.Error)
            {
                browser.Errors.Enqueue(console.Message.Text);
            }
        };
        browser.Page.Request += (_, sent) =>
        {
            // VS Code gives local files made-up host names that Uri cannot parse.
            var isLocal = Uri.TryCreate(sent.Request.Url, UriKind.Absolute, out var address) && address.IsLoopback;
            if (sent.Request.Url.StartsWith("http", StringComparison.Ordinal) && !isLocal)
            {
                browser.OutsideRequests.Enqueue(sent.Request.Url);
            }
        };
        return browser;
    }

    /// <summary>Opens a page of a book and waits for its formulas and charts.</summary>
    public async Task OpenAsync(string file)
    {
        Errors.Clear();
        OutsideRequests.Clear();
        await Page.GoToAsync(new Uri(file).AbsoluteUri);
        await Page.EvaluateExpressionAsync("window.MathJax?.startup?.promise?.then(() => true)");
        await ChartsDrawnAsync();
    }

    public Task<int> CountAsync(string selector) =>
        Page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    public Task<string[]> TextsAsync(string selector) =>
        Page.EvaluateFunctionAsync<string[]>(
            "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)",
            selector
        );

    public async Task UntilAsync(string condition)
    {
        try
        {
            await Page.WaitForExpressionAsync(condition, new WaitForFunctionOptions { PollingInterval = 200 });
        }
        catch (WaitTaskTimeoutException)
        {
            var shown = await Page.EvaluateExpressionAsync<string>("document.body.innerText");
            Assert.Fail($"It never came about that {condition}. The page shows:\n{shown}");
        }
    }

    /// <summary>
    /// Clicks where an element is. JupyterLab replaces its elements as it draws, so a handle on one goes stale.
    /// </summary>
    public async Task ClickAsync(string selector)
    {
        var centre = await Page.WaitForFunctionAsync(
            """
            selector => {
                const box = document.querySelector(selector)?.getBoundingClientRect();
                return box?.width > 0 && [box.x + box.width / 2, box.y + box.height / 2];
            }
            """,
            new WaitForFunctionOptions { PollingInterval = 200 },
            selector
        );
        var place = await centre.JsonValueAsync<decimal[]>();
        await Page.Mouse.ClickAsync(place[0], place[1]);
    }

    /// <summary>The descriptions of the charts that show no curve, point, bar or picture.</summary>
    public async Task<string[]> BlankChartsAsync()
    {
        await ChartsDrawnAsync();
        return await Page.EvaluateExpressionAsync<string[]>(
            """
            [...document.querySelectorAll("binarydft-chart")]
                .filter(chart => ![...chart.querySelectorAll(".trace path, .hm image, .im image, .imagelayer image")]
                    .map(mark => mark.getBoundingClientRect()).some(box => box.width + box.height > 2))
                .map(chart => chart.querySelector("p").textContent)
            """
        );
    }

    public ValueTask DisposeAsync() => chromium.DisposeAsync();

    private async Task ChartsDrawnAsync()
    {
        Assert.True(
            await CountAsync("binarydft-chart:not(:defined)") == 0,
            $"The chart script did not run. {string.Join(' ', Errors)}"
        );
        await UntilAsync("[...document.querySelectorAll('binarydft-chart')].every(chart => chart.drawn)");
        await Page.EvaluateExpressionAsync(
            "Promise.all([...document.querySelectorAll('binarydft-chart')].map(chart => chart.drawn)).then(() => true)"
        );
    }
}
