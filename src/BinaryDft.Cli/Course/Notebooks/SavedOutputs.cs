using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>The outputs that a committed notebook holds, so that it reads with no kernel and no scripts.</summary>
internal static class SavedOutputs
{
    public const int MostBytes = 1_000_000;

    private const string MetadataKey = "binarydft";

    /// <summary>Whether the outputs came from the code that the notebook has now.</summary>
    public static bool AreCurrent(Notebook notebook) =>
        notebook.Metadata[MetadataKey]?["code"]?.ToString() == Fingerprint(notebook);

    /// <summary>
    /// Replaces the outputs in the notebook's file by those of the run. Returns why not, if they are unfit to keep.
    /// </summary>
    public static async Task<string?> SaveAsync(
        NotebookRun run,
        CourseFolder course,
        Chromium browser,
        CancellationToken cancellation
    )
    {
        var outputs = run.Notebook.CodeCells.SelectMany(cell => cell.Outputs).ToList();
        if (run.Problems.Count > 0)
        {
            return "it failed.";
        }

        if (Objection(outputs, course) is { } objection)
        {
            return objection;
        }

        var charts = outputs.Where(output => output.IsChart).Select(output => ChartHtml.Bare(output.Html!)).ToList();
        var pictures = charts.Count == 0 ? [] : await browser.PicturesAsync(charts, cancellation);

        // Read the file afresh: it may have been edited while the course ran.
        var path = Path.Combine(course.Notebooks, run.Notebook.Name + ".ipynb");
        var notebook = Notebook.Load(path);
        if (Fingerprint(notebook) != Fingerprint(run.Notebook))
        {
            return "its code changed while it ran.";
        }

        Fill(notebook, run.Notebook, new Queue<string>(pictures));
        if (Encoding.UTF8.GetByteCount(notebook.Text) is var size and >= MostBytes)
        {
            return $"with its outputs it takes {size:N0} bytes, and the limit is {MostBytes:N0}.";
        }

        notebook.Save(path);
        return null;
    }

    /// <summary>What is wrong with these outputs as something to publish, or null.</summary>
    public static string? Objection(IReadOnlyList<CellOutput> outputs, CourseFolder course)
    {
        if (outputs.FirstOrDefault(output => output.IsComplaint) is { } complaint)
        {
            return $"it has an error or a warning: {(complaint.Error ?? complaint.Printed)?.Trim()}";
        }

        var text = string.Concat(outputs.Select(output => output.Printed + output.Data("text/plain") + output.Html));
        return LocalFolderIn(text, course) is { } shown ? $"it shows a path of this machine, under {shown}" : null;
    }

    /// <summary>The course's, the user's or the temporary folder, if the text holds a path under it.</summary>
    public static string? LocalFolderIn(string text, CourseFolder course)
    {
        string[] folders =
        [
            course.Root,
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            Path.GetTempPath(),
        ];
        // The same letters inside a picture in base 64 are no path.
        return folders
            .Select(folder => Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar)
            .FirstOrDefault(folder => folder.Length > 2 && Regex.IsMatch(text, @"(?<![\w+/])" + Regex.Escape(folder)));
    }

    private static string Fingerprint(Notebook notebook) =>
        Disk.Hash(string.Join('\0', notebook.CodeCells.Select(cell => cell.Source.ReplaceLineEndings("\n"))));

    private static void Fill(Notebook notebook, Notebook executed, Queue<string> pictures)
    {
        var count = 0;
        foreach (var (cell, ran) in notebook.CodeCells.Zip(executed.CodeCells))
        {
            cell.NameKernel();
            cell.Json["execution_count"] = ++count;
            cell.Json["outputs"] = new JsonArray([
                .. ran.Outputs.Select(output =>
                    output.IsChart ? Picture(output, pictures.Dequeue()) : Copy(output, count)
                ),
            ]);
        }

        notebook.Metadata[MetadataKey] = new JsonObject { ["code"] = Fingerprint(notebook) };
    }

    private static JsonObject Picture(CellOutput chart, string png) =>
        new()
        {
            ["data"] = new JsonObject { ["image/png"] = png, ["text/plain"] = chart.Data("text/plain") },
            ["metadata"] = new JsonObject { ["image/png"] = new JsonObject { ["alt"] = chart.Data("text/plain") } },
            ["output_type"] = "display_data",
        };

    private static JsonObject Copy(CellOutput output, int count)
    {
        var copy = output.Json.DeepClone().AsObject();
        if (copy.ContainsKey("execution_count"))
        {
            copy["execution_count"] = count;
        }

        return copy;
    }
}
