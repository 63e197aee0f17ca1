using System.Numerics;
using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>
/// One iteration of the box relaxation on a 199×199 code from band 22, against two whole FFTs of that size
/// and against the two pruned transforms that it uses in their place.
/// </summary>
[MemoryDiagnoser]
[WarmupCount(10)]
[IterationCount(20)]
public class BoxIterationBenchmarks
{
    private const int Side = 199;
    private const int Calls = 32;

    private readonly Problem data = Pictures.Code(Side, 29, 6, seed: 1).Spectrum(band: 22).Rounded(digits: 6).Problem;
    private readonly GridFft fft = new(Side, Side);
    private readonly Complex[] grid = new Complex[Side * Side];
    private Equations equations;
    private EntropyDual dual;
    private QuasiNewtonDirection direction;

    [IterationSetup(Targets = [nameof(TwoFfts), nameof(Iteration), nameof(TwoPrunedTransforms)])]
    public void OnAllCores() => Start(parallel: true);

    [IterationSetup(Targets = [nameof(IterationOnOneCore), nameof(TwoPrunedTransformsOnOneCore)])]
    public void OnOneCore() => Start(parallel: false);

    [Benchmark(Baseline = true, OperationsPerInvoke = Calls)]
    public void TwoFfts()
    {
        for (var i = 0; i < Calls; i++)
        {
            fft.Forward(grid);
            fft.Inverse(grid);
        }
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public void TwoPrunedTransforms()
    {
        for (var i = 0; i < Calls; i++)
        {
            equations.Transform.Synthesize(equations.Value, dual.Field);
            equations.Transform.Analyze(dual.Point, dual.Gradient);
        }
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public void TwoPrunedTransformsOnOneCore() => TwoPrunedTransforms();

    [Benchmark(OperationsPerInvoke = Calls)]
    public void Iteration()
    {
        for (var i = 0; i < Calls; i++)
        {
            if (!dual.Step(direction))
            {
                throw new InvalidOperationException("The descent stalled.");
            }
        }
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public void IterationOnOneCore() => Iteration();

    private void Start(bool parallel)
    {
        equations = new Equations(data, parallel);
        (dual, direction) = (new EntropyDual(equations), new QuasiNewtonDirection(equations.Count));
    }
}
