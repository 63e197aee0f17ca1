namespace BinaryDft.Internal.Numerics;

/// <summary>
/// The parallel loop. It allocates nothing, so it serves hot loops that fork thousands of times a second too.
/// The caller works as well and waits only for pieces already begun, so a busy machine costs speed and never a stall.
/// </summary>
internal sealed class Crew(bool parallel = true, int mostThreads = int.MaxValue) : IThreadPoolWorkItem
{
    /// <summary>The caller spins for about a millisecond while it waits, and only then sleeps.</summary>
    private const int SpinsBeforeSleep = 2000;

    private Action<int> body = _ => { };
    private ExecutionContext? context;
    private Exception? fault;
    private int total;
    private int unclaimed;
    private int unfinished;
    private int queued;

    /// <summary>The most threads that work at once.</summary>
    public int Size { get; } = parallel ? Math.Clamp(mostThreads, 1, Environment.ProcessorCount) : 1;

    /// <summary>Calls <paramref name="piece"/> for 0..count − 1, beginning them in that order.</summary>
    /// <exception cref="AggregateException">A piece threw. Those not yet begun were left out.</exception>
    public void For(int count, Action<int> piece)
    {
        body = piece;
        context = ExecutionContext.Capture();
        total = unfinished = count;
        Volatile.Write(ref unclaimed, count);
        for (var missing = Math.Min(Size, count) - 1 - Volatile.Read(ref queued); missing > 0; missing--)
        {
            Interlocked.Increment(ref queued);
            ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }

        Work();
        var wait = default(SpinWait);
        while (Volatile.Read(ref unfinished) > 0)
        {
            wait.SpinOnce(SpinsBeforeSleep);
        }

        if (Interlocked.Exchange(ref fault, null) is { } thrown)
        {
            throw new AggregateException(thrown);
        }
    }

    void IThreadPoolWorkItem.Execute()
    {
        // A user's method runs with the caller's culture and console. The pool resets the context afterwards.
        if (context is { } callers)
        {
            ExecutionContext.Restore(callers);
        }

        Work();
        Interlocked.Decrement(ref queued);
    }

    private void Work()
    {
        while (Volatile.Read(ref unclaimed) is > 0 and var left)
        {
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) == left)
            {
                Do(total - left);
                Interlocked.Decrement(ref unfinished);
            }
        }
    }

    private void Do(int index)
    {
        try
        {
            if (fault is null)
            {
                body(index);
            }
        }
        catch (Exception thrown)
        {
            fault = thrown;
        }
    }
}
