using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

/// <summary>
/// Stands in for the Jupyter extension and Polyglot Notebooks, which only a gallery serves. Like them, it gives each
/// cell the outputs of the real kernel, and leaves the drawing and the saving to VS Code.
/// </summary>
internal static class ReplayExtension
{
    /// <summary>What the status bar says once the extension is the notebook's kernel.</summary>
    public const string Ready = "Replay is ready";

    private const string Manifest = """
        {
          "name": "replay", "publisher": "binarydft", "version": "1.0.0", "engines": { "vscode": "^1.90.0" },
          "main": "main.js", "activationEvents": ["onStartupFinished"],
          "contributes": { "keybindings": [
            { "key": "ctrl+alt+1", "command": "notebook.focusBottom" },
            { "key": "ctrl+alt+2", "command": "notebook.execute" },
            { "key": "ctrl+alt+3", "command": "notebook.focusTop" },
            { "key": "ctrl+alt+4", "command": "notebook.cell.clearOutputs" },
            { "key": "ctrl+alt+5", "command": "workbench.action.files.save" }
          ] }
        }
        """;

    private const string Main = $$"""
        const vscode = require("vscode");
        const recorded = require("./recorded.json");

        const output = formats => new vscode.NotebookCellOutput(
            formats.map(format => vscode.NotebookCellOutputItem.text(format.value, format.mimeType)));

        async function run(cells, _, controller) {
            for (const cell of cells) {
                const execution = controller.createNotebookCellExecution(cell);
                execution.start();
                await execution.replaceOutput(recorded.outputs[cell.document.getText()].map(output));
                execution.end(true);
            }
        }

        exports.activate = async () => {
            vscode.notebooks.createNotebookController("replay", "jupyter-notebook", "Replay", run);
            const notebook = await vscode.workspace.openNotebookDocument(vscode.Uri.file(recorded.path));
            const notebookEditor = await vscode.window.showNotebookDocument(notebook);
            const kernel = { notebookEditor, id: "replay", extension: "binarydft.replay" };
            await vscode.commands.executeCommand("notebook.selectKernel", kernel);
            vscode.window.setStatusBarMessage("{{Ready}}");
        };
        """;

    /// <summary>The commands that the extension binds to Ctrl+Alt and a digit.</summary>
    public enum Command
    {
        GoToLastCell = 1,
        RunAll,
        GoToFirstCell,
        ClearOutput,
        Save,
    }

    /// <summary>
    /// Runs a notebook in the kernel, and writes an extension that opens it and answers as the kernel did.
    /// </summary>
    public static async Task WriteAsync(string extensions, CourseFolder course, string path)
    {
        var installation = await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience);
        using var kernel = installation.StartStdio(course.Notebooks);
        var outputs = new JsonObject();
        foreach (var code in Notebook.Load(path).CodeCells.Select(cell => cell.Source))
        {
            var events = await kernel.RunAsync(code, Tool.Patience);
            Assert.True(events[^1].Succeeded, events[^1].Body.ToJsonString());
            var shown = events.Where(happened => happened.Type is "DisplayedValueProduced" or "ReturnValueProduced");
            outputs[code] = new JsonArray([.. shown.Select(happened => happened.Body["formattedValues"].DeepClone())]);
        }

        var folder = Path.Combine(extensions, "binarydft.replay-1.0.0");
        Disk.Write(Path.Combine(folder, "package.json"), Manifest);
        Disk.Write(Path.Combine(folder, "main.js"), Main);
        Disk.Write(
            Path.Combine(folder, "recorded.json"),
            new JsonObject { ["path"] = path, ["outputs"] = outputs }.ToJsonString()
        );
    }
}
