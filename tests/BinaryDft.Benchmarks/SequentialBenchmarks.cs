using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>An arbitrary vector of 199 bits from band 29 at 8 digits: <c>Invert()</c>, verdict included, against two integer programming peers.</summary>
[WarmupCount(0)]
[IterationCount(1)]
public class SequentialBenchmarks
{
    private const int Calls = 500;
    private static readonly TimeSpan Cap = TimeSpan.FromSeconds(20);

    private readonly BinaryVector x = new Omega(199, 90).Sample(seed: 1);

    private Spectrum Data => field ??= x.Spectrum(band: 29).Rounded(digits: 8);

    [GlobalSetup(Target = nameof(Invert))]
    public void WarmUp()
    {
        for (var i = 0; i < 4; i++)
        {
            Invert();
        }
    }

    /// <summary>Each call gets a new spectrum, so nothing that one prepares serves the next.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    public void Invert()
    {
        for (var i = 0; i < Calls; i++)
        {
            Recovery.Demand(new Spectrum(Data.Shape, Data.Coefficients, Data.Convention).Invert(), x);
        }
    }

    [Benchmark]
    public void Scip() => IntegerProgramming.Report("SCIP", new IntegerProgramming(Data, Cap).Scip(), x);

    [Benchmark]
    public void CpSat() => IntegerProgramming.Report("CP-SAT", new IntegerProgramming(Data, Cap).CpSat(), x);
}
