namespace BinaryDft.Interactive.Tests;

public sealed class ChartHostTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("binarydft-").FullName;

    public ChartHostTests()
    {
        var library = Directory.CreateDirectory(Path.Combine(root, "course", "notebooks", ".lib"));
        File.WriteAllText(Path.Combine(library.FullName, ChartHtml.ScriptFile), "");
        Directory.CreateDirectory(ChartHost.RendererFolder(Path.Combine(root, "ours")));
    }

    [Theory]
    [InlineData("course/notebooks", ".lib/charts.js")]
    [InlineData("course/notebooks/week 1", "../.lib/charts.js")]
    [InlineData("course", "notebooks/.lib/charts.js")]
    [InlineData("course/data", "../notebooks/.lib/charts.js")]
    [InlineData("elsewhere", null)]
    public void AnEditorLoadsTheScriptFromAnyFolderOfTheCourse(string folder, string? address) =>
        Assert.Equal(
            new ChartHost(address, NeedsScriptInOutput: address is null),
            ChartHost.Of(Path.Combine(root, folder), _ => null)
        );

    [Theory]
    [InlineData("course/notebooks", "ours", false)]
    [InlineData("elsewhere", "ours", false)]
    [InlineData("course/notebooks", "theirs", true)]
    public void OnlyAJupyterWithoutOurRendererIsSentTheScript(string folder, string data, bool sent)
    {
        var variables = new Dictionary<string, string>
        {
            ["JPY_PARENT_PID"] = "1",
            ["JUPYTER_PATH"] = Path.Combine(root, data),
        };
        Assert.Equal(sent, ChartHost.Of(Path.Combine(root, folder), variables.GetValueOrDefault).NeedsScriptInOutput);
    }

    [Fact]
    public void TheBookGetsAChartWithoutItsAdviceAndItsFetching()
    {
        var chart = Plot.Bits("<p class=\"binarydft-advice\">mine</p>", ("x", Models.A));
        var html = ChartHtml.Of(chart, new ChartHost(".lib/charts.js", NeedsScriptInOutput: false));
        Assert.Contains("binarydft lab", html);
        Assert.Contains(".lib/charts.js", html);

        var bare = ChartHtml.Bare(html);
        Assert.DoesNotMatch("binarydft lab|charts.js", bare);
        Assert.Contains(Markup.Escape(ChartJson.AltText(chart)), bare);
        Assert.Contains(ChartJson.Figure(chart), bare);
    }

    public void Dispose() => Directory.Delete(root, recursive: true);
}
