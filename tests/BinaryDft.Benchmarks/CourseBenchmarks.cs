using BenchmarkDotNet.Attributes;
using BinaryDft.Cli;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Run All on every notebook, each in a fresh kernel under Jupyter. The table that it prints gives the time of each
/// cell, each notebook and the course. The mean below it is longer, since the run also tries every exercise's answers.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class CourseBenchmarks
{
    private static readonly CourseFolder Course = new(ToolHome.Default.PathOf("benchmark"));

    private JupyterInstallation jupyter;
    private IReadOnlyList<NotebookRun> runs = [];

    [GlobalSetup]
    public void Install() =>
        jupyter = new CourseSetup(Course, ToolHome.Default, Console.Out)
            .JupyterAsync(CancellationToken.None)
            .GetAwaiter()
            .GetResult();

    [Benchmark]
    public void RunAll()
    {
        runs = NotebookRun
            .ExecuteAllAsync(Course.NotebookFiles, jupyter, TextWriter.Null, CancellationToken.None)
            .GetAwaiter()
            .GetResult();
        if (runs.FirstOrDefault(run => run.Problems.Count > 0) is { } failed)
        {
            throw new InvalidOperationException($"{failed.Notebook.Name}: {failed.Problems[0]}");
        }
    }

    [GlobalCleanup]
    public void Report()
    {
        Console.WriteLine("| notebook | Run All, s | slowest cell, s | each cell, s |\n|---|---:|---:|---|");
        foreach (var run in runs)
        {
            var cells = string.Join(' ', run.Notebook.CodeCells.Select(cell => $"{cell.Elapsed.TotalSeconds:F1}"));
            Console.WriteLine(
                $"| {run.Notebook.Name} | {run.Elapsed.TotalSeconds:F1} | {run.SlowestCell.TotalSeconds:F1} | {cells} |"
            );
        }

        Console.WriteLine(
            $"| the course | {runs.Sum(run => run.Elapsed.TotalSeconds):F1} | "
                + $"{runs.Select(run => run.SlowestCell).DefaultIfEmpty().Max().TotalSeconds:F1} | |"
        );
        Directory.Delete(Course.Root, recursive: true);
    }
}
