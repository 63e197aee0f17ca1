using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// The limits, seed and hooks of one long computation. Whichever limit ends it, it returns its best so far.
/// </summary>
public sealed record RunOptions
{
    /// <summary>The wall time allowed: 30 seconds by default.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init =>
            field = Require.That(
                value > TimeSpan.Zero,
                value,
                $"The time limit must be above zero, not {value.TotalSeconds} s."
            );
    } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// The work allowed, or null for no limit. A unit is roughly a nanosecond of one core, but it is counted and not
    /// timed, so a budget gives the same answer on any number of cores. A processor of another vector width rounds
    /// otherwise, and may end a hard search elsewhere.
    /// </summary>
    public long? Budget
    {
        get;
        init => field = Require.That(value is null or > 0, value, $"The budget must be above zero, not {value}.");
    }

    /// <summary>
    /// The seed of every random choice. The same seed gives the same answer on any number of threads.
    /// </summary>
    public int Seed { get; init; }

    /// <summary>The bytes that a search may hold in its tables: 2 GB by default.</summary>
    public long MemoryLimit
    {
        get;
        init =>
            field = Require.That(
                value >= 1 << 20,
                value,
                $"The memory limit must be at least 1 MB, not {value} bytes."
            );
    } = 2L << 30;

    /// <summary>Ends the computation early. Nothing is thrown.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Hears what the computation is doing, at most ten times a second.</summary>
    public IProgress<ProgressReport>? Progress { get; init; }

    /// <summary>The options with less time, or with next to none if that is all there was.</summary>
    internal RunOptions Sooner(TimeSpan by) =>
        this with
        {
            TimeLimit = TimeSpan.FromTicks(Math.Max(1, TimeLimit.Ticks - by.Ticks)),
        };
}
