namespace BinaryDft;

/// <summary>
/// A parallel loop that allocates nothing, for hot loops that fork thousands of times a second.
/// The caller works too and waits only for pieces already begun, so a busy machine costs speed and never a stall.
/// </summary>
internal sealed class Crew(bool parallel) : IThreadPoolWorkItem
{
    private Action<int> body = _ => { };
    private int unclaimed;
    private int unfinished;
    private int queued;

    /// <summary>The most threads that work at once.</summary>
    public int Size { get; } = parallel ? Environment.ProcessorCount : 1;

    /// <summary>Calls <paramref name="piece"/> for 0..count − 1, in any order. It must not throw.</summary>
    public void For(int count, Action<int> piece)
    {
        if (Size == 1 || count == 1)
        {
            for (var i = 0; i < count; i++)
            {
                piece(i);
            }

            return;
        }

        body = piece;
        unfinished = count;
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
            wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    void IThreadPoolWorkItem.Execute()
    {
        Work();
        Interlocked.Decrement(ref queued);
    }

    private void Work()
    {
        int left;
        while ((left = Volatile.Read(ref unclaimed)) > 0)
        {
            if (Interlocked.CompareExchange(ref unclaimed, left - 1, left) == left)
            {
                body(left - 1);
                Interlocked.Decrement(ref unfinished);
            }
        }
    }
}
