using System.Threading.Channels;

namespace BinaryDft.Jupyter;

/// <summary>A request that waits its turn.</summary>
/// <param name="Request">The request.</param>
/// <param name="Stopped">Set by a press of the stop button, or an error, that came after the request did.</param>
internal sealed record Turn(Message Request, Task Stopped);

/// <summary>The requests that are answered one at a time. Those that have arrived can be stopped together.</summary>
internal sealed class ShellQueue
{
    /// <summary>Run All sends its cells in one burst. After a pause this long, the whole burst has arrived.</summary>
    private static readonly TimeSpan EndOfBurst = TimeSpan.FromMilliseconds(100);

    private readonly Channel<Turn> waiting = Channel.CreateUnbounded<Turn>();
    private TaskCompletionSource stop = NewStop();

    public IAsyncEnumerable<Turn> Turns => waiting.Reader.ReadAllAsync();

    public void Add(Message request) => waiting.Writer.TryWrite(new Turn(request, stop.Task));

    /// <summary>Stops every request that has arrived, and none that arrives later.</summary>
    public void StopAll() => Interlocked.Exchange(ref stop, NewStop()).SetResult();

    /// <summary>The first cell of a Run All may fail before the last has arrived, so this waits for them all.</summary>
    public async Task StopAllAfterBurstAsync()
    {
        int before;
        do
        {
            before = waiting.Reader.Count;
            await Task.Delay(EndOfBurst);
        } while (waiting.Reader.Count > before);

        StopAll();
    }

    private static TaskCompletionSource NewStop() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
