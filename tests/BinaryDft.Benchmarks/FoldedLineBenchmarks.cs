using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>A uniform 199×199 image from band 41 in doubles: <c>Invert()</c> against the plain line sums.</summary>
[WarmupCount(0)]
[IterationCount(1)]
public class FoldedLineBenchmarks
{
    private FoldBenchmarks.Case problem;

    [GlobalSetup]
    public void PrepareAndWarm()
    {
        var image = Pictures.Uniform(199, 199, seed: 1);
        problem = new(image.Bits, image.Spectrum(band: 41));
        var smaller = Pictures.Uniform(61, 61, seed: 1).Spectrum(band: 12);
        smaller.Invert();
        smaller.Invert(new LineSums { Fold = false });
    }

    [Benchmark(Baseline = true)]
    public void Band41() => problem.Solve(new Auto());

    [Benchmark]
    public void Band41Plain() => problem.Solve(new LineSums { Fold = false });
}
