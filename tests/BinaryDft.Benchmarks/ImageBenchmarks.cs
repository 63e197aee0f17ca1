using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>Whole inversions of images, verdict included. The memory allocated bounds the peak.</summary>
[MemoryDiagnoser]
[WarmupCount(1)]
[IterationCount(3)]
public class ImageBenchmarks
{
    private readonly Problem code = new(Pictures.Code(199, 29, 6, seed: 1), 22);
    private readonly Problem large = new(Pictures.Code(1024, 165, 6, seed: 1), 113);
    private readonly Problem half = new(Pictures.Uniform(199, 199, seed: 1), 74);
    private readonly Problem third = new(Pictures.Uniform(199, 199, seed: 1), 57);
    private readonly Problem quarter = new(Pictures.Uniform(199, 199, seed: 1), 49);

    [Benchmark(Baseline = true)]
    public void Code199Band22() => code.Solve(new Auto());

    [Benchmark]
    public void Code1024Band113() => large.Solve(new Auto());

    [Benchmark]
    public void Uniform199Band74ByBox() => half.Solve(new Box());

    [Benchmark]
    public void Uniform199Band57() => third.Solve(new Auto());

    [Benchmark]
    public void Uniform199Band49() => quarter.Solve(new Auto());

    private sealed class Problem(BinaryImage image, int band)
    {
        private readonly Lazy<Spectrum> data = new(() => image.Spectrum(band).Rounded(digits: 8));

        public void Solve(IInversionMethod method)
        {
            if (data.Value.Invert(method).Image != image)
            {
                throw new InvalidOperationException($"The {image.Shape} image did not come back from band {band}.");
            }
        }
    }
}
