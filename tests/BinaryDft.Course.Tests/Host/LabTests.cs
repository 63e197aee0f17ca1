using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json;
using PuppeteerSharp;

namespace BinaryDft.Course.Tests;

/// <summary>
/// One <c>lab</c>, started after the set-up with a listener of our own as its only way to the network.
/// </summary>
public sealed class OfflineLab : IAsyncLifetime, IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly TcpListener proxy = new(IPAddress.Loopback, 0);

    public string Root => scratch.PathOf("my course");

    public string UsersSettings => scratch.PathOf("settings");

    public string UsersKernel => scratch.PathOf("data", "kernels", KernelInstallation.SpecName, "kernel.json");

    public bool AskedForTheNetwork => proxy.Pending();

    internal RunningLab Lab { get; private set; }

    public async Task InitializeAsync()
    {
        await new CourseSetup(
            new CourseFolder(scratch.PathOf("first time")),
            ToolHome.Default,
            TextWriter.Null
        ).JupyterAsync(Tool.Patience);
        proxy.Start();
        Disk.Write(Path.Combine(UsersSettings, "jupyter_server_config.py"), "c.IdentityProvider.token = ''");

        // What `setup` registered in the first release: the engine's own Jupyter mode.
        string[] argv = ["dotnet", ToolHome.Default.PathOf("engine.dll"), "jupyter"];
        var oldEntry = new
        {
            argv,
            display_name = "C#",
            metadata = new { binarydft = KernelInstallation.Version },
        };
        Disk.Write(UsersKernel, JsonSerializer.Serialize(oldEntry, Notebook.JsonFormat));

        var start = Tool.Command(scratch.Folder, "lab", Root);
        start.Environment["JUPYTER_CONFIG_DIR"] = UsersSettings;
        start.Environment["JUPYTERLAB_WORKSPACES_DIR"] = scratch.PathOf("workspaces");
        start.Environment["JUPYTER_DATA_DIR"] = scratch.PathOf("data");
        start.Environment["JUPYTER_RUNTIME_DIR"] = scratch.PathOf("runtime");
        start.Environment["NUGET_HTTP_CACHE_PATH"] = scratch.PathOf("no cache");
        foreach (var name in new[] { "http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY" })
        {
            start.Environment[name] = $"http://{proxy.LocalEndpoint}";
        }

        start.Environment["no_proxy"] = start.Environment["NO_PROXY"] = "127.0.0.1";
        Lab = await RunningLab.StartAsync(start);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        Lab?.Dispose();
        proxy.Dispose();
        scratch.Dispose();
    }
}

public sealed class LabTests(OfflineLab offline) : IClassFixture<OfflineLab>
{
    private RunningLab Lab => offline.Lab;

    [Fact]
    public async Task ServesTheCourseOnLoopbackBehindItsToken()
    {
        Assert.Equal(HttpStatusCode.Forbidden, (await Lab.Client.GetAsync("api/contents")).StatusCode);
        var listing = await Lab.Client.GetStringAsync(Lab.Address("api/contents/notebooks"));
        Assert.All(CourseFolder.Carried.NotebookFiles, file => Assert.Contains(Path.GetFileName(file), listing));
        AssertLoopbackOnly(Lab.Client.BaseAddress.Port);
        Assert.Equal(["jupyter_server_config.py"], Disk.FilesBelow(offline.UsersSettings));
    }

    [Fact]
    public void TheEntryOfAnEarlierReleaseIsRenewed() =>
        Assert.Contains("BinaryDft.Jupyter.dll", File.ReadAllText(offline.UsersKernel));

    [Fact]
    public async Task StopEndsTheSearchAndKeepsTheKernel()
    {
        await using var kernel = await JupyterKernel.StartAsync(Lab);
        await kernel.RunAsync(Samples.Setup);
        await kernel.RunAsync(Samples.LongSearch);

        var once = await kernel.RunAsync("Search()", stop: true);
        Assert.Contains("step ", once);
        Assert.Contains(Models.A.ToString(), once);
        Assert.Contains("best so far", once);

        var loop = await kernel.RunAsync("while (true) Search();", stop: true);
        Assert.Matches(@"(?s)error \{.*Stopped\.", loop);
        Assert.DoesNotContain("Exception", loop);

        Assert.Contains("42", await kernel.RunAsync("remembered"));
        Assert.DoesNotContain("Stopped", await kernel.RunAsync("Models.A.Spectrum(15).Invert()"));
    }

    [Fact]
    public async Task TheCoursesPackagesLoadWithNoNetwork()
    {
        var references = CourseFolder
            .Carried.NotebookFiles.SelectMany(file => Notebook.Load(file).CodeCells)
            .SelectMany(cell => cell.Source.Split('\n'))
            .Where(line => line.StartsWith("#r ", StringComparison.Ordinal))
            .Distinct();
        await using var kernel = await JupyterKernel.StartAsync(Lab);
        foreach (var code in references.Prepend(Samples.Setup))
        {
            Assert.DoesNotMatch(@"(?m)^(error|stream) \{", await kernel.RunAsync(code));
        }

        Assert.False(offline.AskedForTheNetwork);
    }

    [OptionalFact]
    public async Task InTheBrowserANotebookRunsStopsAndGoesOn()
    {
        Samples.Add(
            offline.Root,
            "driven",
            Cell.Code(Samples.Setup),
            Cell.Code(Samples.LongSearch),
            Cell.Code("Search()"),
            Cell.Code("$\"{remembered} is kept\""),
            Cell.Code(Samples.Chart)
        );
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        Task Shows(string text) =>
            browser.UntilAsync(
                $"[...document.querySelectorAll('.jp-OutputArea')].some(area => area.innerText.includes('{text}'))"
            );
        var notebook = new LabNotebook(browser, Lab, "driven");

        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1800 });
        await notebook.OpenAsync();

        await notebook.StartCellAsync(0);
        await notebook.StartCellAsync(1);
        await notebook.StartCellAsync(2);
        await Shows("step ");
        await notebook.PressAsync("notebook:interrupt-kernel");
        await Shows("best so far");
        await browser.UntilAsync($"document.querySelector(\"{LabNotebook.PromptAt(2)}\").innerText != '[*]:'");
        await notebook.StartCellAsync(3);
        await Shows("42 is kept");
        await notebook.StartCellAsync(4);
        await page.WaitForSelectorAsync("binarydft-chart:defined");

        Assert.Empty(await browser.BlankChartsAsync());
        Assert.Equal(["Band 1 </script><b>"], await browser.TextsAsync("binarydft-chart .gtitle"));
        Assert.DoesNotContain(await browser.TextsAsync(".jp-OutputArea-output:not(:has(script))"), text =>
            text.Contains("step ")
        );
    }

    private static void AssertLoopbackOnly(int port)
    {
        var listeners = IPGlobalProperties
            .GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Where(listener => listener.Port == port)
            .ToList();
        Assert.NotEmpty(listeners);
        Assert.All(listeners, listener =>
            Assert.True(IPAddress.IsLoopback(listener.Address), $"{listener} is open to other machines.")
        );
    }
}
