using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Arbitrary vectors of 199 bits from band 29 at 8 digits: <c>Invert()</c>, verdict included, against two integer
/// programming peers. Each time is the mean over the same five vectors.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class SequentialBenchmarks
{
    private const int Vectors = 5;
    private const int Rounds = 400;
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(20);

    private readonly (BinaryVector Truth, Spectrum Data)[] problems =
    [
        .. new Omega(199, 90).Samples(Vectors, seed: 1).Select(x => (x, x.Spectrum(band: 29).Rounded(digits: 8))),
    ];

    [GlobalSetup(Target = nameof(Invert))]
    public void WarmUp()
    {
        Invert();
        Invert();
    }

    /// <summary>Each call gets a new spectrum, so nothing that one prepares serves the next.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Vectors * Rounds)]
    public void Invert()
    {
        foreach (var (truth, data) in Enumerable.Repeat(problems, Rounds).SelectMany(round => round))
        {
            Recovery.Demand(new Spectrum(data.Shape, data.Coefficients, data.Convention).Invert(), truth);
        }
    }

    [Benchmark(OperationsPerInvoke = Vectors)]
    public void Scip() =>
        Array.ForEach(problems, problem =>
            IntegerProgramming.Report("SCIP", new IntegerProgramming(problem.Data, Cap).Scip(), problem.Truth)
        );

    [Benchmark(OperationsPerInvoke = Vectors)]
    public void CpSat() =>
        Array.ForEach(problems, problem =>
            IntegerProgramming.Report("CP-SAT", new IntegerProgramming(problem.Data, Cap).CpSat(), problem.Truth)
        );
}
