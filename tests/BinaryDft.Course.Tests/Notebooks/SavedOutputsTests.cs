using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

public sealed class SavedOutputsTests
{
    [Fact]
    public void CommittedOutputsComeFromTheCommittedCode()
    {
        var stale = Tool
            .Checkout.NotebookFiles.Select(Notebook.Load)
            .Where(notebook => !SavedOutputs.AreCurrent(notebook))
            .Select(notebook => notebook.Name)
            .ToList();
        Assert.True(
            stale.Count == 0,
            $"The code of {string.Join(", ", stale)} has changed. "
                + "Run: dotnet run --project src/BinaryDft.Cli -c Release -- refresh"
        );
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void CommittedNotebookIsSmallAndNeedsNoScript(string name)
    {
        var path = Path.Combine(Tool.Checkout.Notebooks, name + ".ipynb");
        var outputs = Notebook
            .Load(path)
            .CodeCells.SelectMany(cell => cell.Json["outputs"].AsArray())
            .Select(output => new CellOutput(output.AsObject()))
            .ToList();
        Assert.InRange(new FileInfo(path).Length, 1, SavedOutputs.MostBytes);
        Assert.Null(SavedOutputs.Objection(outputs, Tool.Checkout));
        Assert.DoesNotContain(outputs, output => output.Html?.Contains("<script") == true);
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void CommittedNotebookSuitsEveryEditor(string name)
    {
        var notebook = Notebook.Load(Path.Combine(Tool.Checkout.Notebooks, name + ".ipynb"));

        // Polyglot Notebooks erases the metadata of a cell that does not name its kernel.
        Assert.All(notebook.CodeCells, cell =>
            Assert.Equal("csharp", (string)cell.Metadata["polyglot_notebook"]?["kernelName"])
        );
        // JupyterLab misses a heading in another notebook. Write ", section *Its heading*" after the link.
        Assert.All(notebook.Cells, cell => Assert.DoesNotContain(".ipynb#", cell.Source));
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void CodeFitsAProjector(string name)
    {
        const int MostColumns = 100;
        var notebook = Notebook.Load(Path.Combine(Tool.Checkout.Notebooks, name + ".ipynb"));
        var code = notebook.Cells.Select(cell => cell.IsCode ? cell.Source : cell.SolutionCode() ?? "");

        Assert.DoesNotContain(code.SelectMany(source => source.Split('\n')), line => line.Length > MostColumns);
    }

    [Theory]
    [InlineData("stdout", "Saved ROOT", "a path of this machine")]
    [InlineData("stderr", "warning CS0168", "an error or a warning")]
    public void PathsAndWarningsAreNotKept(string stream, string text, string objection)
    {
        var output = new JsonObject
        {
            ["output_type"] = "stream",
            ["name"] = stream,
            ["text"] = text.Replace("ROOT", Tool.Checkout.SetupScript),
        };
        Assert.Contains(objection, SavedOutputs.Objection([new CellOutput(output)], Tool.Checkout));
    }

    [OptionalFact]
    public async Task RefreshSavesPicturesAndNoticesTheNextEdit()
    {
        using var scratch = new ScratchFolder();
        var path = Samples.Add(
            scratch.Folder,
            "mine",
            Samples.Markdown("# Mine"),
            Cell.Code(Samples.Setup),
            Cell.Code(Samples.Chart),
            Cell.Code("Models.A")
        );
        Assert.False(SavedOutputs.AreCurrent(Notebook.Load(path)));

        await Tool.SucceedAsync(Tool.Command(scratch.Folder, "refresh", "--only", "mine"));

        var saved = Notebook.Load(path);
        Assert.True(SavedOutputs.AreCurrent(saved));
        Assert.Equal("csharp", (string)saved.Cells[1].Metadata["polyglot_notebook"]["kernelName"]);
        Assert.Empty(saved.Cells[1].Json["outputs"].AsArray());
        var chart = Assert.Single(saved.Cells[2].Outputs);
        Assert.StartsWith("Band 1", chart.Data("text/plain"));
        var png = Convert.FromBase64String(chart.Data("image/png"));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.True(png.Length > 10_000, "A blank picture of this size takes about 3 kB.");
        Assert.Contains(Models.A.ToString(), Assert.Single(saved.Cells[3].Outputs).Html);

        saved.Cells[0].Json["source"] = "# Other words";
        Assert.True(SavedOutputs.AreCurrent(saved));
        saved.Cells[3].Json["source"] = "Models.B";
        Assert.False(SavedOutputs.AreCurrent(saved));
    }
}
