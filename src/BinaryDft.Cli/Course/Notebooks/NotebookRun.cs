using System.Diagnostics;

namespace BinaryDft.Cli;

/// <summary>
/// A notebook after Jupyter ran it from top to bottom in a fresh kernel, trying its exercises on the way.
/// </summary>
/// <param name="Notebook">The notebook with its outputs.</param>
/// <param name="Exercises">How each exercise's check judged its answers.</param>
/// <param name="Elapsed">What Run All takes, with the start of Jupyter and the kernel and without the trials.</param>
/// <param name="Crash">Why Jupyter gave up, if it did. The notebook then has no outputs.</param>
internal sealed record NotebookRun(
    Notebook Notebook,
    IReadOnlyList<ExerciseTrial> Exercises,
    TimeSpan Elapsed,
    string? Crash = null
)
{
    private const int SecondsAllowedPerCell = 600;

    public TimeSpan SlowestCell => Notebook.CodeCells.Select(cell => cell.Elapsed).DefaultIfEmpty().Max();

    /// <summary>All that went wrong, a message each.</summary>
    public IReadOnlyList<string> Problems =>
        Crash is not null ? [Crash] : [.. FailedCells, .. Exercises.SelectMany(exercise => exercise.Problems)];

    private IEnumerable<string> FailedCells =>
        from code in Notebook.CodeCells.Index()
        let error = ErrorOf(code.Item)
        where error is not null
        select $"code cell {code.Index + 1} ({code.Item.Source.Split('\n')[0]}) failed:\n{error}";

    /// <summary>
    /// Runs the notebook with <paramref name="folder"/> as its working folder. A failing cell does not stop the rest.
    /// </summary>
    public static async Task<NotebookRun> ExecuteAsync(
        Notebook notebook,
        string folder,
        JupyterInstallation jupyter,
        CancellationToken cancellation
    )
    {
        using var scratch = new ScratchFolder();
        // Jupyter starts the kernel in the notebook's folder, so the copy with the trials goes there, hidden.
        var input = Path.Combine(folder, $".{Path.GetFileName(scratch.Folder)}.ipynb");
        string[] arguments =
        [
            input,
            "--to=notebook",
            "--execute",
            "--allow-errors",
            "--output=run.ipynb",
            $"--output-dir={scratch.Folder}",
            $"--ExecutePreprocessor.kernel_name={KernelInstallation.SpecName}",
            $"--ExecutePreprocessor.timeout={SecondsAllowedPerCell}",
            "--ExecutePreprocessor.startup_timeout=180",
            "--ExecutePreprocessor.shutdown_kernel=immediate",
        ];
        var clock = Stopwatch.StartNew();
        try
        {
            notebook.With(ExerciseTrial.Insert(notebook.Cells)).Save(input);
            var result = await Programs.RunAsync(jupyter.Command(JupyterInstallation.Convert, arguments), cancellation);
            if (!result.Succeeded)
            {
                return new(
                    notebook.With(notebook.Cells.Select(cell => cell.IsCode ? Cell.Code(cell.Source) : cell)),
                    [],
                    clock.Elapsed,
                    $"Jupyter could not run it:\n{WithoutPythonsStack(result).LastLines}"
                );
            }
        }
        finally
        {
            File.Delete(input);
        }

        var cells = Notebook.Load(scratch.PathOf("run.ipynb")).Cells;
        var elapsed = cells
            .Where(ExerciseTrial.IsInserted)
            .Aggregate(clock.Elapsed, (rest, trial) => rest - trial.Elapsed);
        return new(
            notebook.With(cells.Where(cell => !ExerciseTrial.IsInserted(cell))),
            [.. ExerciseTrial.Read(cells)],
            elapsed
        );
    }

    /// <summary>Runs notebooks one after another, and logs how each went.</summary>
    public static async Task<IReadOnlyList<NotebookRun>> ExecuteAllAsync(
        IEnumerable<string> files,
        JupyterInstallation jupyter,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        var runs = new List<NotebookRun>();
        foreach (var (file, notebook) in files.Select(file => (file, Notebook.Load(file))).ToList())
        {
            var run = await ExecuteAsync(notebook, Path.GetDirectoryName(file)!, jupyter, cancellation);
            var outcome = run.Problems.Count == 0 ? "ok" : "FAILED";
            var times = $"{run.Elapsed.TotalSeconds:F1} s, slowest cell {run.SlowestCell.TotalSeconds:F1} s";
            log.WriteLine($"{notebook.Name.PadRight(22)} {outcome.PadRight(6)} {times}");
            foreach (var problem in run.Problems)
            {
                log.WriteLine("  " + problem.ReplaceLineEndings("\n    "));
            }

            runs.Add(run);
        }

        return runs;
    }

    /// <summary>
    /// Why a cell failed, with the compiler's messages and without the depths of the stack; null if it did not.
    /// </summary>
    public static string? ErrorOf(Cell cell) =>
        cell.Outputs.Any(output => output.Error is not null)
            ? string.Join(
                '\n',
                cell.Outputs.Where(output => output.IsComplaint)
                    .SelectMany(output =>
                        (output.Error ?? output.Printed!).Split('\n', StringSplitOptions.RemoveEmptyEntries).Take(8)
                    )
            )
            : null;

    /// <summary>
    /// A kernel that cannot start says why, and Jupyter buries that under the indented lines of its own stack.
    /// </summary>
    private static ProgramResult WithoutPythonsStack(ProgramResult result)
    {
        var lines = result.Errors.Split('\n').Where(line => !line.StartsWith("  ", StringComparison.Ordinal));
        return result with { Errors = string.Join('\n', lines) };
    }
}
