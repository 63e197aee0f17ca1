using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Where <c>Invert()</c> gives out on uniform bits. The limit is on work and the times are of the processor, so that
/// neither depends on what else the machine does. The table that it prints says how many came back.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class FrontierBenchmarks
{
    /// <summary>About a minute of one core.</summary>
    private static readonly RunOptions Limits = new() { Budget = 60_000_000_000, TimeLimit = TimeSpan.FromHours(1) };

    private static readonly Case[] Cases =
    [
        new(199, Band: 7),
        new(199, Band: 5),
        new(199, Band: 4),
        new(199, Band: 3, Trials: 1),
        new(251, Band: 6),
        new(307, Band: 9),
        new(401, Band: 16),
        new(79, Band: 1),
        new(97, Band: 1),
        new(199, Band: 1, Digits: 85),
        new(199, Band: 1, Digits: 60),
        new(401, Band: 1, Digits: 300),
        new(509, Scattered: 45),
        new(701, Scattered: 90),
        new(1009, Scattered: 150, Trials: 1),
        new(new Shape(29, 29), Band: 5),
        new(new Shape(199, 199), Band: 41),
        new(new Shape(199, 199), Band: 35),
    ];

    [Benchmark]
    [SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet needs an instance method.")]
    public void Frontier()
    {
        Console.WriteLine("| size | data | recovered | median CPU, s | verdicts |\n|---|---|---:|---:|---|");
        foreach (var problem in Cases)
        {
            var trials = Enumerable.Range(1, problem.Trials).Select(problem.Try).ToList();
            var median = trials.Select(trial => trial.Seconds).Order().ElementAt(trials.Count / 2);
            var verdicts = trials.Select(trial => $"{trial.Result.StatusName} by {trial.Result.Method}").Distinct();
            Console.WriteLine(
                $"| {problem.Shape} | {problem.Data} | {trials.Count(trial => trial.IsRight)} of {trials.Count} "
                    + $"| {median:F2} | {string.Join(", ", verdicts)} |"
            );
        }
    }

    /// <summary>A band or so many random frequencies, in doubles unless digits are given.</summary>
    private sealed record Case(Shape Shape, int Band = 0, int Scattered = 0, int Digits = 0, int Trials = 3)
    {
        public string Data =>
            (Scattered > 0 ? $"{Scattered} random frequencies" : $"band {Band}")
            + (Digits > 0 ? $", {Digits} digits" : "");

        public (InversionResult Result, bool IsRight, double Seconds) Try(int seed)
        {
            var image = Pictures.Uniform(Shape.Rows, Shape.Columns, seed);
            Frequency[] others = [.. Frequencies.Band(Shape, Shape.FullBand).Skip(1)];
            new Random(seed).Shuffle(others);
            Frequency[] known = [.. Frequencies.Band(Shape, Band), .. others[..Scattered]];
            var data = Digits > 0 ? image.Spectrum(known, Digits) : image.Spectrum(known);

            var before = Process.GetCurrentProcess().TotalProcessorTime;
            var result = data.Invert(Limits);
            return (
                result,
                result.Vector == image.Bits,
                (Process.GetCurrentProcess().TotalProcessorTime - before).TotalSeconds
            );
        }
    }
}
