using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// The paper's largest example, N = 199 from 29 coefficients of 4 digits: the tuned non-convex search and the plain
/// one.
/// </summary>
[MemoryDiagnoser]
[WarmupCount(2)]
[IterationCount(3)]
public class NonConvexBenchmarks
{
    private readonly Spectrum data = Models.Pulses199.Spectrum(band: 29).Rounded(digits: 4);

    [Benchmark(Baseline = true)]
    public void Tuned() => Check(new NonConvex().Search(data));

    [Benchmark]
    public void Plain() => Check(new PlainNonConvex(new NonConvex(), data).Search(seed: 0));

    private static void Check(NonConvexSearch search)
    {
        if (search.Vector != Models.Pulses199)
        {
            throw new InvalidOperationException("The search did not recover the vector.");
        }
    }
}
