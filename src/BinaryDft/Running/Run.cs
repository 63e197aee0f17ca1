using System.Diagnostics;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// A computation under way, as a method sees it: spend work, report progress, and stop when told to.
/// It may be shared between threads.
/// </summary>
public sealed class Run
{
    /// <summary>Seconds between two reports of progress.</summary>
    private const double ReportInterval = 0.1;

    private readonly RunOptions options;
    private readonly CancellationToken hostStop;
    private readonly IProgress<ProgressReport>? progress;
    private readonly Run? parent;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly double seconds;
    private readonly long budget;
    private long spent;
    private long lastReport;
    private MemoryShortage? shortage;

    private Run(
        RunOptions options,
        IProgress<ProgressReport>? progress,
        Run? parent,
        double seconds,
        long budget,
        CancellationToken hostStop
    )
    {
        this.options = options;
        this.hostStop = hostStop;
        this.progress = progress;
        this.parent = parent;
        this.seconds = seconds;
        this.budget = budget;
    }

    /// <summary>The seed for every random choice.</summary>
    public int Seed => options.Seed;

    /// <summary>Whether the budget is spent, the time is up, or the caller has cancelled.</summary>
    public bool ShouldStop => Remaining <= 0 || IsInterrupted;

    /// <summary>Set by a notebook host: the stop button and the progress display of the cell that is running.</summary>
    internal static Func<(CancellationToken Stop, IProgress<ProgressReport>? Progress)>? Ambient { get; set; }

    internal long MemoryLimit => options.MemoryLimit;

    internal bool IsCancelled => options.Cancellation.IsCancellationRequested || hostStop.IsCancellationRequested;

    /// <summary>
    /// Whether time or the caller has ended the run. Parallel workers poll this one, and the budget is checked between
    /// rounds, so that the answer does not depend on which thread spent first.
    /// </summary>
    internal bool IsInterrupted => IsCancelled || SecondsLeft <= 0;

    internal TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    internal double SecondsLeft => seconds - Elapsed.TotalSeconds;

    internal long Spent => Volatile.Read(ref spent);

    /// <summary>The work left; close to <see cref="long.MaxValue"/> when there is no budget.</summary>
    internal long Remaining => budget - Spent;

    /// <summary>The first search that the memory limit kept from running, or from running in full.</summary>
    internal MemoryShortage? Shortage => shortage;

    /// <summary>Counts work against the budget. A unit is roughly a nanosecond of one core.</summary>
    public void Spend(long work)
    {
        Interlocked.Add(ref spent, work);
        parent?.Spend(work);
    }

    /// <summary>Says what is being done. Calls that come too fast to read are dropped.</summary>
    public void Report(string stage, double? fraction = null) => Report(stage, fraction, best: null);

    /// <summary>The same with the best answer so far, which is made only for a report that is not dropped.</summary>
    internal void Report(string stage, double? fraction, Func<object>? best)
    {
        if (parent is not null)
        {
            if (progress is not null)
            {
                parent.Report(stage, fraction, best);
            }

            return;
        }

        long now = Stopwatch.GetTimestamp(),
            last = Volatile.Read(ref lastReport);
        var due = last == 0 || Stopwatch.GetElapsedTime(last, now).TotalSeconds >= ReportInterval;
        if (progress is not null && due && Interlocked.CompareExchange(ref lastReport, now, last) == last)
        {
            progress.Report(new ProgressReport(stage, fraction) { Best = best?.Invoke() });
        }
    }

    internal static Run Start(RunOptions? options = null)
    {
        options ??= new RunOptions();
        var (stop, display) = Ambient?.Invoke() ?? default;
        return new Run(
            options,
            options.Progress ?? display,
            null,
            options.TimeLimit.TotalSeconds,
            options.Budget ?? long.MaxValue,
            stop
        );
    }

    /// <summary>A part of this run with limits of its own. Its work counts against this run too.</summary>
    internal Run Slice(long work = long.MaxValue, double timeShare = 1, bool silent = false) =>
        new(options, silent ? null : progress, this, SecondsLeft * timeShare, Math.Min(work, Remaining), hostStop);

    /// <summary>
    /// A silent run with a budget of its own, which may outlast this one's time by <paramref name="graceSeconds"/>:
    /// for the verdict on a search that used everything, or for one of many samples solved in parallel.
    /// </summary>
    internal Run Apart(long work, double graceSeconds = 0) =>
        new(options, null, null, Math.Max(SecondsLeft, 0) + graceSeconds, work, hostStop);

    /// <summary>
    /// Null if the memory limit allows so many bytes; otherwise the reason, which is also noted as the
    /// <see cref="Shortage"/>.
    /// </summary>
    internal string? MemoryRefusal(string search, long bytes)
    {
        if (bytes <= MemoryLimit)
        {
            return null;
        }

        var refusal = new MemoryShortage(search, bytes, MemoryLimit);
        for (var run = this; run is not null; run = run.parent)
        {
            Interlocked.CompareExchange(ref run.shortage, refusal, null);
        }

        return refusal.ToString();
    }
}
