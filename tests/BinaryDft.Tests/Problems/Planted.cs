namespace BinaryDft.Tests;

/// <summary>A problem whose answer is known, and the work that it may take.</summary>
internal sealed record Planted(BinaryVector Hidden, Spectrum Data, long Budget = 30_000_000)
{
    /// <summary>Limits under which the outcome does not depend on the clock.</summary>
    public RunOptions Options(int seed) =>
        new()
        {
            Budget = Budget,
            Seed = seed,
            TimeLimit = TimeSpan.FromMinutes(10),
        };
}
