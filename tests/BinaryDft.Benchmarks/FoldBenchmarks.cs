using System.Numerics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace BinaryDft.Benchmarks;

/// <summary>
/// <c>Invert()</c>, verdict included, against the plain lattice: ours for doubles, and the fplll program's LLL for long
/// numbers.
/// </summary>
[WarmupCount(1)]
[IterationCount(3)]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class FoldBenchmarks
{
    private const int LongLength = 101,
        LongDigits = 60;

    /// <summary>2¹⁹⁵ is 5·10⁵⁸, at which the rounding of the data is about a unit.</summary>
    private const int WeightBits = 195;

    private readonly Lazy<Case[]> narrow = new(() =>
        [.. new Omega(199, 99).Samples(3, seed: 1).Select(x => new Case(x, x.Spectrum(band: 7)))]
    );
    private readonly Lazy<Case> precise = new(() =>
    {
        var x = new Omega(LongLength, LongLength / 2).Sample(seed: 1);
        return new Case(x, x.Spectrum(band: 1, LongDigits));
    });

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("199, band 7")]
    public void Band7() => Array.ForEach(narrow.Value, problem => problem.Solve(new Auto()));

    [Benchmark]
    [BenchmarkCategory("199, band 7")]
    public void Band7Plain() => Array.ForEach(narrow.Value, problem => problem.Solve(new Lattice { Fold = false }));

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("101, 60 digits")]
    public void Digits60() => precise.Value.Solve(new Auto());

    /// <summary>
    /// The rows are (2eₙ | weighted 1, cos, sin) and (1, …, 1 | weighted data), so the answer makes a row of ±1.
    /// </summary>
    [Benchmark]
    [BenchmarkCategory("101, 60 digits")]
    public void Digits60Fplll()
    {
        var (x, data) = precise.Value;
        var roots = LongRoots.Of(LongLength, WeightBits);
        var places = Enumerable.Range(0, LongLength);
        static string Row(IEnumerable<int> left, int count, FixedPoint real, FixedPoint imaginary) =>
            $"[{string.Join(' ', left)} {new BigInteger(count) << WeightBits} "
            + $"{real.At(WeightBits)} {imaginary.At(WeightBits)}]";
        var rows = places
            .Select(n =>
                Row(
                    places.Select(j => j == n ? 2 : 0),
                    1,
                    roots.Cos((n + 1) % LongLength),
                    roots.Sin((n + 1) % LongLength)
                )
            )
            .Append(Row(places.Select(_ => 1), x.Popcount, data.Problem.Precisely(0), data.Problem.Precisely(1)));

        var reduced = Fplll.Rows(Fplll.Run("-a lll", $"[{string.Join('\n', rows)}]"));
        if (!reduced.Any(row => Math.Abs(row[0]) == 1 && places.All(n => row[n] == (x[n] == x[0] ? row[0] : -row[0]))))
        {
            throw new InvalidOperationException("fplll did not find the vector.");
        }
    }

    internal sealed record Case(BinaryVector Truth, Spectrum Data)
    {
        public void Solve(IInversionMethod method) =>
            Recovery.Demand(Data.Invert(method, new RunOptions { TimeLimit = TimeSpan.FromMinutes(10) }), Truth);
    }
}
