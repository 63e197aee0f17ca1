using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>How the time of a restoration grows with the size. Each must get its bits right.</summary>
[WarmupCount(0)]
[IterationCount(1)]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class RestoreScalingBenchmarks
{
    private static readonly Cable SlowCable = new(Pitch: 3.7, Decay: 1.2, Noise: 0.02);
    private static readonly RunOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(15) };

    private readonly Lazy<Shots> shots = new(() => new(Trace(100_000), Trace(1_000_000), Picture(256), Picture(1024)));
    private TimeSpan started;

    /// <summary>Makes the data, and has the code compiled.</summary>
    [GlobalSetup]
    public void Prepare()
    {
        _ = shots.Value;
        Restore(Trace(10_000));
        Restore(Picture(96));
    }

    [IterationSetup]
    public void Start() => started = Environment.CpuUsage.TotalTime;

    /// <summary>Unlike the wall time, this does not depend on what else the machine is doing.</summary>
    [IterationCleanup]
    public void ReportProcessorTime() =>
        Console.WriteLine($"// Processor time: {(Environment.CpuUsage.TotalTime - started).TotalSeconds:F1} s");

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("trace")]
    public void HundredThousandBits() => Restore(shots.Value.Short);

    [Benchmark]
    [BenchmarkCategory("trace")]
    public void MillionBits() => Restore(shots.Value.Long);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("picture")]
    public void Side256() => Restore(shots.Value.Small);

    [Benchmark]
    [BenchmarkCategory("picture")]
    public void Side1024() => Restore(shots.Value.Large);

    private static TraceShot Trace(int bits) => SlowCable.Send(bits, Seeds.Stream(1));

    private static PictureShot Picture(int side) =>
        PictureShot.Of(side, side, Lens.Disc(3), new Camera { Noise = 1, Tilt = 0.2 }, Seeds.Stream(1));

    private static void Restore(TraceShot shot)
    {
        var bits = shot.Volts.RestoreTrace(SlowCable.Pitch * 1.005, options: Patient).Vector;
        if (bits.Length < 0.99 * shot.Sent.Length || !shot.Sent.ToString().Contains(bits.ToString()))
        {
            throw new InvalidOperationException($"The trace of {shot.Sent.Length} bits did not come back.");
        }
    }

    private static void Restore(PictureShot shot)
    {
        const double MostWrongShare = 1e-4;
        var wrong = shot
            .Photo.Restore(options: Patient)
            .Vector.Zip(shot.Truth.Bits)
            .Count(bit => bit.First != bit.Second);
        if (wrong > MostWrongShare * shot.Truth.Shape.Length)
        {
            throw new InvalidOperationException($"{wrong} pixels of the {shot.Truth.Shape} picture are wrong.");
        }
    }

    private sealed record Shots(TraceShot Short, TraceShot Long, PictureShot Small, PictureShot Large);
}
