using System.Diagnostics;
using BinaryDft.Internal.Hosting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace BinaryDft.Interactive;

/// <summary>
/// The cell that the kernel is running. Every computation that starts in it gets its stop button and its progress bar.
/// </summary>
internal sealed class RunningCell : IProgress<ProgressReport>, IDisposable
{
    /// <summary>A quick cell shows no bar at all.</summary>
    private static readonly TimeSpan FirstReport = TimeSpan.FromSeconds(0.5);

    /// <summary>A loop of short runs reports more often than anyone can read.</summary>
    private static readonly TimeSpan BetweenReports = TimeSpan.FromSeconds(0.2);

    private static volatile RunningCell? current;

    private readonly KernelInvocationContext context;
    private readonly CancellationTokenSource stop;
    private readonly CancellationToken stopped;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan nextReport = FirstReport;
    private string? displayId;
    private bool ended;
    private bool computed;

    private RunningCell(KernelInvocationContext context)
    {
        this.context = context;
        // Polyglot Notebooks cancels by a command, which fires the context's token. Jupyter's interrupt comes through
        // Stop.
        stop = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
        stopped = stop.Token;
    }

    /// <summary>Follows the cells that the kernel runs from now on.</summary>
    public static void Watch(Kernel kernel)
    {
        HostHook.Supervise(() => current?.Join() ?? default);
        kernel.AddMiddleware(
            async (command, context, next) =>
            {
                // The parts of a cell, and the files that it imports, come through here too.
                var isNewCell = command is SubmitCode && current?.context != context;
                using var cell = isNewCell ? Begin(context) : null;
                await next(command, context);
            }
        );
    }

    /// <summary>
    /// Stops the computations of the running cell, if there is one. The course's Jupyter kernel finds this method by
    /// its name and that of its class, in every version of the library, so both must stay.
    /// </summary>
    public static void Stop() => current?.Cancel();

    public void Report(ProgressReport value)
    {
        lock (gate)
        {
            if (!ended && clock.Elapsed >= nextReport)
            {
                nextReport = clock.Elapsed + BetweenReports;
                Show(Card.Progress(value), value.Stage);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            ended = true;
            if (computed && stopped.IsCancellationRequested)
            {
                const string Note = "Stopped. What this cell found is the best so far.";
                Show(Markup.Note(Note), Note);
            }
            else
            {
                HideProgress();
            }

            stop.Dispose();
        }

        Interlocked.CompareExchange(ref current, null, this);
    }

    private static RunningCell Begin(KernelInvocationContext context) => current = new RunningCell(context);

    /// <summary>
    /// The stopped computation returns its best so far. One that starts after it ends the cell, or a loop would go on
    /// and fill a table with give-ups.
    /// </summary>
    private (CancellationToken Stop, IProgress<ProgressReport>? Progress) Join()
    {
        if (stopped.IsCancellationRequested)
        {
            lock (gate)
            {
                HideProgress();
                context.Fail(context.Command, message: "Stopped.");
            }

            throw new OperationCanceledException(stopped);
        }

        computed = true;
        return (stopped, this);
    }

    private void Cancel()
    {
        lock (gate)
        {
            if (!ended)
            {
                stop.Cancel();
            }
        }
    }

    private void HideProgress()
    {
        if (displayId is not null)
        {
            Show(ChartHtml.Plumbing + "></div>", "");
        }
    }

    /// <summary>
    /// The kernel's own DisplayedValue.Update takes a new id each time and so changes nothing on screen.
    /// </summary>
    private void Show(string html, string text)
    {
        FormattedValue[] formats = [new("text/html", html), new("text/plain", text)];
        if (displayId is null)
        {
            displayId = Guid.NewGuid().ToString();
            context.Publish(new DisplayedValueProduced(text, context.Command, formats, displayId));
        }
        else
        {
            context.Publish(new DisplayedValueUpdated(text, displayId, context.Command, formats));
        }
    }
}
