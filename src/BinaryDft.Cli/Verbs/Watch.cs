using System.Diagnostics;
using System.Runtime.InteropServices;

namespace BinaryDft.Cli;

/// <summary>
/// Attends a long run: shows its progress on standard error, and lets Ctrl+C end it with its best result so far.
/// A second Ctrl+C ends the process.
/// </summary>
internal sealed class Watch : IProgress<ProgressReport>, IDisposable
{
    private const int Width = 78;

    // A quick run says nothing, and a log gets a line only now and then.
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenLogLines = TimeSpan.FromSeconds(5);

    private readonly Terminal terminal;
    private readonly CancellationTokenSource stop = new();
    private readonly PosixSignalRegistration interrupt;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock writing = new();
    private TimeSpan nextLine = Silence;
    private bool drawn;

    public Watch(Terminal terminal)
    {
        this.terminal = terminal;
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
    }

    public RunOptions Attend(RunOptions options) => options with { Cancellation = stop.Token, Progress = this };

    public void Report(ProgressReport value)
    {
        lock (writing)
        {
            if (clock.Elapsed < nextLine)
            {
                return;
            }

            var share = value.Fraction is { } done ? $", {(int)(100 * done)}%" : "";
            var line = FormattableString.Invariant($"{clock.Elapsed.TotalSeconds:F0} s: {value.Stage}{share}");
            terminal.Error.Write(
                terminal.CanRedraw ? $"\r{line.PadRight(Width)[..Width]}" : line + Environment.NewLine
            );
            drawn = terminal.CanRedraw;
            nextLine = drawn ? nextLine : clock.Elapsed + BetweenLogLines;
        }
    }

    // The token source is left to the collector, since a signal on its way may still cancel it.
    public void Dispose()
    {
        interrupt.Dispose();
        lock (writing)
        {
            nextLine = TimeSpan.MaxValue;
            terminal.Error.Write(drawn ? $"\r{new string(' ', Width)}\r" : "");
            terminal.Error.Write(
                stop.IsCancellationRequested ? "Stopped; this is the best so far." + Environment.NewLine : ""
            );
        }
    }
}
