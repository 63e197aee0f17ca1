using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search;

/// <summary>
/// Counts the work of one thread. A fork keeps its count from the run until it is joined, so the moment at which
/// a budget runs out does not depend on how threads interleave.
/// </summary>
internal sealed class WorkMeter(Run run)
{
    private bool isFork;
    private long limit = long.MaxValue;

    /// <summary>The work counted so far.</summary>
    public long Spent { get; private set; }

    /// <summary>Whether the run is over or this meter's own limit is reached.</summary>
    public bool ShouldStop => Spent >= limit || run.ShouldStop;

    /// <summary>Counts <paramref name="work"/>.</summary>
    public void Spend(long work)
    {
        Spent += work;
        if (!isFork)
        {
            run.Spend(work);
        }
    }

    /// <summary>
    /// Runs <paramref name="count"/> jobs on all cores, each on a fork that stops at <paramref name="limitEach"/> or
    /// its share of what is left, and counts their work.
    /// </summary>
    public void InParallel(int count, long limitEach, Action<int, WorkMeter> job)
    {
        limitEach = Math.Min(limitEach, 1 + (Math.Min(run.Remaining, limit - Spent - 1) / Math.Max(count, 1)));
        var forks = Enumerable
            .Range(0, count)
            .Select(_ => new WorkMeter(run) { isFork = true, limit = limitEach })
            .ToArray();
        new Crew().For(count, index => job(index, forks[index]));

        Spend(forks.Sum(fork => fork.Spent));
    }
}
