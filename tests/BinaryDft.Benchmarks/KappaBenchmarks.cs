using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// κ at N = 35, r = 17: the exact search, as the mean over 200 vectors, against enumerating all 4.5 billion for one of
/// them.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class KappaBenchmarks
{
    private const int Samples = 200;

    private readonly BinaryVector[] vectors = [Models.C, .. new Omega(35, 17).Samples(Samples - 1, seed: 0)];

    [Params(1, 2, 3, 4, 5)]
    public int Band { get; set; }

    /// <summary>Lets the runtime optimise the search before it is timed.</summary>
    [GlobalSetup(Target = nameof(Search))]
    public void WarmUp() => Search();

    [Benchmark(Baseline = true, OperationsPerInvoke = Samples)]
    public double Search() => vectors.Sum(x => x.NearestNeighbour(Band).Chi);

    [Benchmark]
    public void Enumeration()
    {
        if (Math.Abs(new PlainKappa(Models.C, Band).Find() - Models.C.NearestNeighbour(Band).Chi) > 1e-12)
        {
            throw new InvalidOperationException("Enumeration and the search disagree on κ.");
        }
    }
}
