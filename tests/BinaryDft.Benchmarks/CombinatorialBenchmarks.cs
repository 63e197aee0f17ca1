using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Model (c) from one coefficient of 8 digits: the tuned combinatorial search, the plain one, and two integer
/// programming peers.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class CombinatorialBenchmarks
{
    private const int TunedCalls = 200;
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(10);

    private readonly Spectrum data = Models.C.Spectrum(band: 1).Rounded(digits: 8);

    /// <summary>Lets the runtime optimise both searches before either is timed.</summary>
    [GlobalSetup(Targets = [nameof(Tuned), nameof(Plain)])]
    public void WarmUp()
    {
        for (var i = 0; i < TunedCalls; i++)
        {
            Solve(new Combinatorial());
            new Combinatorial { Plain = true, MaxDepth = 3 }.Search(data);
        }
    }

    /// <summary>
    /// Loads the peers, and shows on a small problem that reaching the cap is not the fault of the formulation.
    /// </summary>
    [GlobalSetup(Targets = [nameof(Scip), nameof(CpSat)])]
    public void TryPeers()
    {
        var x = new Omega(17, 8).Sample(seed: 1);
        var peers = new IntegerProgramming(x.Spectrum(band: 1).Rounded(digits: 8), Cap);
        if (!x.Equals(peers.Scip()) || !x.Equals(peers.CpSat()))
        {
            throw new InvalidOperationException("A peer did not recover 17 bits.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = TunedCalls)]
    public void Tuned()
    {
        for (var i = 0; i < TunedCalls; i++)
        {
            Solve(new Combinatorial());
        }
    }

    [Benchmark]
    public void Plain() => Solve(new Combinatorial { Plain = true });

    [Benchmark]
    public void Scip() => IntegerProgramming.Report("SCIP", new IntegerProgramming(data, Cap).Scip(), Models.C);

    [Benchmark]
    public void CpSat() => IntegerProgramming.Report("CP-SAT", new IntegerProgramming(data, Cap).CpSat(), Models.C);

    private void Solve(Combinatorial method)
    {
        if (method.Search(data, new RunOptions { TimeLimit = TimeSpan.FromMinutes(10) }).Vector != Models.C)
        {
            throw new InvalidOperationException("The search did not recover model (c).");
        }
    }
}
