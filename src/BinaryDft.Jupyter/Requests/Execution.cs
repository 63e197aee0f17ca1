using System.Diagnostics;

namespace BinaryDft.Jupyter;

/// <summary>The run of one cell, and its stop button.</summary>
internal sealed class Execution(Engine engine, CellOutputs outputs)
{
    private const string CannotStop =
        "This cell has not stopped. The stop button ends BinaryDft's searches, but not a loop of your own. "
        + "Wait for it, or restart the kernel (in JupyterLab, Kernel > Restart Kernel) and run the cells above again.";

    /// <summary>A lesson opens with its saved outputs, so it looks as if its first cell had run.</summary>
    private const string NotSetUp =
        "BinaryDft is not loaded yet. Run a cell with the line #!import setup.dib, and then the cells above this one.";

    /// <summary>The press is repeated, since it may come before the engine has begun the cell.</summary>
    private static readonly TimeSpan BetweenPresses = TimeSpan.FromMilliseconds(100);

    /// <summary>A stopped search has long returned by then.</summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(3);

    /// <summary>Runs the cell and shows its outputs. Returns why it failed, or null.</summary>
    public async Task<CellError?> RunAsync(string code, Task stopped)
    {
        var run = SubmitAsync(code);
        if (await Task.WhenAny(run, stopped) != run)
        {
            await PressUntilEndedAsync(run);
        }

        try
        {
            return await run;
        }
        catch (EngineEndedException ended)
        {
            engine.Restart();
            return CellError.OfCrash(ended.Message);
        }
    }

    private async Task<CellError?> SubmitAsync(string code)
    {
        if (string.IsNullOrWhiteSpace(code))
        {
            return null;
        }

        // A part of an imported file fails by an event of its own, and the engine then calls the whole a success.
        var failures = new List<string>();
        var folder = Environment.CurrentDirectory;
        var submission = StdioKernel.Submission(CourseImport.Resolve(code, folder));
        var last = await engine.AskAsync("SubmitCode", submission, happened =>
        {
            if (happened.Type == "ErrorProduced")
            {
                failures.Add(happened.Message);
            }

            outputs.Show(happened);
        });
        if (!last.Succeeded)
        {
            failures.Add(last.Message);
        }

        if (failures.Count == 0)
        {
            engine.IsSetUp |= CourseImport.LoadsLibrary(code);
            return null;
        }

        var error = CellError.Of(failures[0]);
        var forgotSetUp = !engine.IsSetUp && error.IsOfUnknownName && CourseImport.IsInCourse(folder);
        return forgotSetUp ? error with { Lines = [.. error.Lines, "", NotSetUp] } : error;
    }

    private async Task PressUntilEndedAsync(Task run)
    {
        var clock = Stopwatch.StartNew();
        string? note = null;
        while (!run.IsCompleted)
        {
            await engine.StopSearchesAsync();
            await Task.WhenAny(run, Task.Delay(BetweenPresses));
            if (note is null && !run.IsCompleted && clock.Elapsed > TimeToStop)
            {
                note = outputs.ShowNote(CannotStop);
            }
        }

        if (note is not null)
        {
            outputs.TakeBack(note);
        }
    }
}
