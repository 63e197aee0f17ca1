using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Vectors of 199 samples of four levels from band 40 at 6 digits: <c>Invert()</c>, verdict included, against two
/// integer programming peers. Each time is the mean over the same three vectors. And a 30×30 picture of random bytes
/// from one coefficient of each class, at 30 digits.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class LevelBenchmarks
{
    private const int Vectors = 3;
    private const int Rounds = 400;
    private const int Pictures = 20;

    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(10);

    private readonly (LevelSignal Truth, Spectrum Data)[] vectors =
    [
        .. Enumerable
            .Range(1, Vectors)
            .Select(seed => LevelSignal.Random(Levels.Of(-3, -1, 1, 3), 199, seed))
            .Select(x => (x, x.Spectrum(band: 40, digits: 6))),
    ];

    private readonly (LevelSignal Truth, Spectrum Data)[] pictures =
    [
        .. Enumerable
            .Range(1, Pictures)
            .Select(seed => LevelSignal.Random(Levels.Range(0, 255), new Shape(30, 30), seed))
            .Select(x => (x, x.Spectrum(Frequencies.OnePerClass(x.Shape), digits: 30))),
    ];

    [GlobalSetup(Target = nameof(Invert))]
    public void WarmUp()
    {
        Invert();
        Invert();
    }

    [GlobalSetup(Target = nameof(Bytes))]
    public void WarmUpBytes()
    {
        Bytes();
        Bytes();
    }

    /// <summary>
    /// Loads the peers, and shows on a small problem that reaching the cap is not the fault of the formulation.
    /// </summary>
    [GlobalSetup(Targets = [nameof(Scip), nameof(CpSat)])]
    public void TryPeers()
    {
        var x = LevelSignal.Random(vectors[0].Truth.Levels, 13, seed: 1);
        var peers = new IntegerProgramming(x.Spectrum(band: 3, digits: 6), Cap);
        if (!x.Equals(peers.Scip()) || !x.Equals(peers.CpSat()))
        {
            throw new InvalidOperationException("A peer did not recover 13 samples.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Vectors * Rounds)]
    public void Invert() => Recover(Enumerable.Repeat(vectors, Rounds).SelectMany(round => round));

    [Benchmark(OperationsPerInvoke = Vectors)]
    public void Scip() =>
        Array.ForEach(vectors, problem =>
            IntegerProgramming.Report("SCIP", new IntegerProgramming(problem.Data, Cap).Scip(), problem.Truth)
        );

    [Benchmark(OperationsPerInvoke = Vectors)]
    public void CpSat() =>
        Array.ForEach(vectors, problem =>
            IntegerProgramming.Report("CP-SAT", new IntegerProgramming(problem.Data, Cap).CpSat(), problem.Truth)
        );

    [Benchmark(OperationsPerInvoke = Pictures)]
    public void Bytes() => Recover(pictures);

    /// <summary>Each call gets a copy of its spectrum, so nothing that one prepares serves the next.</summary>
    private static void Recover(IEnumerable<(LevelSignal Truth, Spectrum Data)> problems)
    {
        foreach (var (truth, data) in problems)
        {
            Recovery.Demand(data.Where(_ => true).Invert(), truth);
        }
    }
}
