using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// <c>Invert()</c> at L = 0.15 N and 8 digits, as N grows from 10⁵ to 10⁶. Run it alone for the peak memory to be its
/// own. The warm-up is long, since code that is not yet optimized would slow the small case most.
/// </summary>
[MemoryDiagnoser]
[WarmupCount(30)]
[IterationCount(10)]
public class ScalingBenchmarks
{
    private (BinaryVector Truth, Spectrum Data) small;
    private (BinaryVector Truth, Spectrum Data) large;

    [GlobalSetup]
    public void Prepare()
    {
        small = Problem(100_000);
        large = Problem(1_000_000);
    }

    [GlobalCleanup]
    public void ReportMemory() =>
        Console.WriteLine(
            $"// Peak working set, with {large.Truth.Length} bits: "
                + $"{Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB"
        );

    [Benchmark(Baseline = true)]
    public void HundredThousand() => Recovery.Demand(small.Data.Invert(), small.Truth);

    [Benchmark]
    public void Million() => Recovery.Demand(large.Data.Invert(), large.Truth);

    private static (BinaryVector, Spectrum) Problem(int length)
    {
        var x = new Omega(length, length / 2).Sample(seed: 1);
        return (x, x.Spectrum(band: length * 15 / 100).Rounded(digits: 8));
    }
}
