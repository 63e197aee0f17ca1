using BenchmarkDotNet.Attributes;
using BinaryDft.Tests;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Where <c>Invert()</c> gives out on uniform bits with data exact to double precision, within its default 30 s.
/// The table that it prints says how many came back; a time alone does not.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class FrontierBenchmarks
{
    private const int Trials = 3;

    private static readonly (int Rows, int Columns, int Band)[] Cases =
    [
        (1, 199, 12),
        (1, 199, 10),
        (1, 199, 8),
        (1, 199, 7),
        (1, 199, 6),
        (1, 61, 1),
        (1, 71, 1),
        (1, 79, 1),
        (1, 89, 1),
        (1, 97, 1),
        (29, 29, 5),
        (199, 199, 57),
        (199, 199, 49),
        (199, 199, 45),
        (199, 199, 41),
    ];

    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "Performance",
        "CA1822",
        Justification = "BenchmarkDotNet needs an instance method."
    )]
    public void Frontier()
    {
        Console.WriteLine("| size | band | recovered | median, s | verdicts |\n|---|---:|---:|---:|---|");
        foreach (var (rows, columns, band) in Cases)
        {
            var images = Enumerable.Range(1, Trials).Select(seed => Pictures.Uniform(rows, columns, seed)).ToList();
            var results = images.ConvertAll(image =>
                (rows == 1 ? image.Bits.Spectrum(band) : image.Spectrum(band)).Invert()
            );
            var recovered = results.Where((result, i) => result.Vector == images[i].Bits).Count();
            var median = results.Select(result => result.Elapsed.TotalSeconds).Order().ElementAt(Trials / 2);
            var verdicts = string.Join(
                ", ",
                results.Select(result => $"{result.StatusName} by {result.Method}").Distinct()
            );
            Console.WriteLine(
                $"| {results[0].Data.Shape} | {band} | {recovered} of {Trials} | {median:F2} | {verdicts} |"
            );
        }
    }
}
