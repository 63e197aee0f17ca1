using System.Text.Json.Nodes;
using PuppeteerSharp;

namespace BinaryDft.Course.Tests;

public sealed class LabChartTests
{
    [OptionalFact]
    public async Task AChartOutlivesAHalfRunSaveAndAClearedFirstCell()
    {
        using var scratch = new ScratchFolder();
        var root = scratch.PathOf("course");
        var path = Samples.Add(root, "half", Cell.Code(Samples.Setup), Cell.Code(Samples.Chart), SomeoneElsesOutput());
        var start = Tool.Command(scratch.Folder, "lab", root);
        start.Environment["JUPYTERLAB_WORKSPACES_DIR"] = scratch.PathOf("workspaces");
        start.Environment["JUPYTER_DATA_DIR"] = scratch.PathOf("data");
        using var lab = await RunningLab.StartAsync(start);
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1400 });
        var notebook = new LabNotebook(browser, lab, "half");

        async Task SaveAsync(Func<Notebook, bool> isSaved)
        {
            await notebook.PressAsync("docmanager:save");
            await browser.UntilAsync("!document.querySelector('.jp-mod-dirty')");
            Assert.True(isSaved(Notebook.Load(path)));
        }

        await notebook.OpenAsync();
        await notebook.StartCellAsync(0);
        await notebook.StartCellAsync(1);
        await browser.UntilAsync($"document.querySelector(\"{LabNotebook.PromptAt(1)}\").textContent.includes('2')");
        await DrawnChart.FirstAsync(page.MainFrame);
        await SaveAsync(saved => saved.Cells[1].Outputs.Any(output => output.IsChart));
        Assert.InRange(new FileInfo(path).Length, 1, 50_000);

        await notebook.OpenAsync();
        var served = JsonNode.Parse(await lab.Client.GetStringAsync(lab.Address("api/contents/notebooks/half.ipynb")));
        Assert.False((bool)served["content"]["cells"][1]["metadata"]["trusted"]);
        Assert.Equal("Band 1 </script><b>", await (await DrawnChart.FirstAsync(page.MainFrame)).TitleAsync());

        await browser.ClickAsync(".jp-Cell .cm-content");
        await browser.ClickAsync("#jp-MainMenu .lm-MenuBar-item:nth-child(2)");
        await browser.ClickAsync(".lm-Menu [data-command='editmenu:clear-current']");
        await SaveAsync(saved => saved.Cells[0].Json["outputs"].AsArray().Count == 0);

        await notebook.OpenAsync();
        var chart = await DrawnChart.FirstAsync(page.MainFrame);
        await chart.MoveSliderAsync();
        Assert.Equal("Band 3 </script><b>", await chart.TitleAsync());
        await chart.PressAsync("ArrowLeft");
        Assert.Contains("Band 2", File.ReadAllText(await chart.SaveAsync("svg", scratch.Folder)));

        // The other output went through the renderer too, and nothing in it ran.
        Assert.Equal(2, await browser.CountAsync("binarydft-chart"));
        Assert.Equal("undefined", await page.EvaluateExpressionAsync<string>("typeof ran"));
    }

    /// <summary>As in a lesson that has just been handed out, this output keeps the notebook untrusted.</summary>
    private static Cell SomeoneElsesOutput()
    {
        const string Html = """
            <binarydft-chart><p>Theirs<img src="data:," onerror="ran = true"></p>
            <script type="application/json">{ "data": [], "layout": {} }</script><script>ran = true</script>
            </binarydft-chart>
            """;
        var cell = Cell.Code("// not run");
        cell.Json["outputs"] = new JsonArray(
            new JsonObject
            {
                ["output_type"] = "display_data",
                ["metadata"] = new JsonObject(),
                ["data"] = new JsonObject { ["text/html"] = Html, ["application/vnd.binarydft.chart"] = "text/html" },
            }
        );
        return cell;
    }
}
