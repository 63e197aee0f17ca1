using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>Uniform images from one coefficient of each class, in doubles: <c>Invert()</c>, verdict included.</summary>
[WarmupCount(20)]
[IterationCount(10)]
public class LeastSetBenchmarks
{
    private BinaryImage image;
    private Spectrum data;

    [Params("30x30", "60x60", "30x40")]
    public string Size { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var shape = Setting.Size(Size);
        image = Pictures.Uniform(shape.Rows, shape.Columns, seed: 1);
        data = image.Spectrum(Frequencies.OnePerClass(shape));
    }

    [Benchmark]
    public void Invert() => Recovery.Demand(data.Invert(), image.Bits);
}
