namespace BinaryDft.Tests;

/// <summary>A problem whose answer is known, and the work that it may take.</summary>
internal sealed record Planted(ISignal Signal, Spectrum Data, long Budget = 30_000_000)
{
    /// <summary>The answer of a problem of two levels.</summary>
    public BinaryVector Hidden => (BinaryVector)Signal;

    /// <summary>Limits under which the outcome does not depend on the clock.</summary>
    public RunOptions Options(int seed) =>
        new()
        {
            Budget = Budget,
            Seed = seed,
            TimeLimit = TimeSpan.FromMinutes(10),
        };
}
