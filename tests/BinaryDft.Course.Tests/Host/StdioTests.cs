using BinaryDft.Jupyter;

namespace BinaryDft.Course.Tests;

/// <summary>The kernel as VS Code's Polyglot Notebooks drives it.</summary>
public sealed class StdioTests
{
    [Fact]
    public async Task SetsUpDrawsReportsProgressAndCancels()
    {
        using var scratch = new ScratchFolder();
        var course = new CourseFolder(scratch.Folder);
        var installation = await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience);
        Directory.Delete(course.Library, recursive: true);
        using var kernel = installation.StartStdio(course.Notebooks);
        async Task<string> ShownBy(string code)
        {
            var events = await kernel.RunAsync(code, Tool.Patience);
            Assert.True(events[^1].Succeeded, $"{code}\n{events[^1].Body}");
            return string.Concat(events.Select(Shown));
        }

        // Before the library is there, the cell says which command to run, and nothing else.
        var early = await kernel.RunAsync(Samples.Setup, Tool.Patience);
        Assert.False(early[^1].Succeeded);
        Assert.Contains(
            "dotnet run --project src/BinaryDft.Cli -c Release -- setup",
            (string)early[^1].Body["message"]
        );
        Assert.DoesNotContain(early, happened => happened.Type == "PackageAdded");

        // After that command, the same kernel goes on. A second set-up does no harm.
        NotebookLibrary.CopyTo(course.Library);
        await ShownBy(Samples.Setup);
        await ShownBy(Samples.Setup);
        Assert.Contains("binarydft-card", await ShownBy("Models.A.Spectrum(2)"));
        Assert.Contains("\"sliders\"", await ShownBy(Samples.Chart));

        // A reader's own reference to Plotly.NET, and a chart restyled through it.
        Assert.Matches(
            "<binarydft-chart.*A new label",
            await ShownBy(
                """
                #r "nuget: Plotly.NET, 6.0.0"
                Plot.Bits("Bits", ("x", Models.A)).WithXAxisStyle<double, double, string>(TitleText: "A new label")
                """
            )
        );

        var roots = await kernel.RunAsync(
            "MathNet.Numerics.FindRoots.Quadratic(1, 0, 1).Item1.Imaginary",
            Tool.Patience
        );
        Assert.True(roots[^1].Succeeded);
        Assert.DoesNotContain(roots, happened => happened.Body.ToJsonString().Contains("CS1701"));

        await ShownBy(Samples.LongSearch);
        var updates = 0;
        var stopped = await kernel.RunAsync("Search()", Tool.Patience, happened =>
        {
            if (happened.Type == "DisplayedValueUpdated" && ++updates == 2)
            {
                kernel.Send("Cancel", new { });
            }
        });
        var bars = stopped.Where(happened => Shown(happened).Contains("step ")).ToList();
        Assert.Equal("DisplayedValueProduced", bars[0].Type);
        Assert.Single(bars.Select(bar => (string)bar.Body["valueId"]).Distinct());
        Assert.NotEqual(Shown(bars[0]), Shown(bars[1]));
        Assert.Equal("Command cancelled.", (string)stopped[^1].Body["message"]);

        // The kernel takes the next cell only when the search has really ended.
        Assert.Contains("42", await ShownBy("remembered"));
        Assert.Contains("binarydft-card", await ShownBy("Models.A.Spectrum(15).Invert()"));
    }

    [Fact]
    public async Task ANotebookInAnotherFolderImportsTheScriptByItsPathAndShowsNoPackages()
    {
        using var scratch = new ScratchFolder();
        var course = new CourseFolder(scratch.PathOf("my course"));
        var installation = await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience);
        using var kernel = installation.StartStdio(Path.Combine(course.Root, "data"));

        var setUp = await kernel.RunAsync("#!import ../notebooks/setup.dib", Tool.Patience);

        // An editor keeps the last that was sent for each output.
        var outputs = setUp
            .Where(happened => happened.Type.StartsWith("DisplayedValue", StringComparison.Ordinal))
            .GroupBy(happened => (string)happened.Body["valueId"]);
        Assert.Equal(
            ["<div data-binarydft-plumbing></div>"],
            outputs.Select(output => Shown(output.Last())).Distinct()
        );
        Assert.Contains(
            "binarydft-card",
            string.Concat((await kernel.RunAsync("Models.A", Tool.Patience)).Select(Shown))
        );
    }

    private static string Shown(KernelEvent happened) =>
        string.Concat(happened.Body["formattedValues"]?.AsArray().Select(value => (string)value["value"]) ?? []);
}
