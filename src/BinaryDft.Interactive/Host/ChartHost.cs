namespace BinaryDft.Interactive;

/// <summary>
/// How the page that shows a notebook gets the chart script, which weighs megabytes. The JupyterLab of
/// <c>binarydft lab</c> has it in a renderer. VS Code lets an output load it from the course's folder. Anywhere else
/// it must travel in the output of the set-up cell.
/// </summary>
/// <param name="ScriptAddress">The script's address from the notebook's folder, or null outside a course.</param>
/// <param name="NeedsScriptInOutput">Whether the page has neither the renderer nor the file.</param>
internal sealed record ChartHost(string? ScriptAddress, bool NeedsScriptInOutput)
{
    /// <summary>The name of our JupyterLab extension.</summary>
    public const string RendererName = "binarydft-charts";

    /// <summary>The format that makes JupyterLab hand an output to that extension.</summary>
    public const string RendererMimeType = "application/vnd.binarydft.chart";

    /// <summary>The host of this kernel, which was started in the notebook's folder.</summary>
    public static ChartHost Current { get; } = Of(Environment.CurrentDirectory, Environment.GetEnvironmentVariable);

    /// <summary>Where Jupyter looks for the extension, in one of the folders of <c>JUPYTER_PATH</c>.</summary>
    public static string RendererFolder(string jupyterData) => Path.Combine(jupyterData, "labextensions", RendererName);

    /// <param name="notebookFolder">The folder of the notebook.</param>
    /// <param name="variable">Reads a variable of the kernel's environment.</param>
    public static ChartHost Of(string notebookFolder, Func<string, string?> variable)
    {
        var address = FindScript(notebookFolder);
        var dataFolders = (variable("JUPYTER_PATH") ?? "").Split(Path.PathSeparator);
        if (dataFolders.Any(folder => Directory.Exists(RendererFolder(folder))))
        {
            return new(address, NeedsScriptInOutput: false);
        }

        // Jupyter's own programs set this for their kernels. Its server refuses to serve the hidden folder .lib.
        var underJupyter = variable("JPY_PARENT_PID") is not null;
        return new(address, NeedsScriptInOutput: underJupyter || address is null);
    }

    private static string? FindScript(string notebookFolder)
    {
        var upward = "";
        for (var folder = new DirectoryInfo(notebookFolder); folder is not null; folder = folder.Parent)
        {
            foreach (var library in (string[])[".lib", "notebooks/.lib"])
            {
                if (File.Exists(Path.Combine(folder.FullName, library, ChartHtml.ScriptFile)))
                {
                    return $"{upward}{library}/{ChartHtml.ScriptFile}";
                }
            }

            upward += "../";
        }

        return null;
    }
}
