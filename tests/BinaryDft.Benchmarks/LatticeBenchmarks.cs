using System.Numerics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace BinaryDft.Benchmarks;

/// <summary>
/// Our LLL and BKZ-20 against the fplll program, on one integer basis: the differences of neighbouring rows
/// (eₙ | 2⁴⁸·cos, 2⁴⁸·sin of each frequency, rounded). Both use δ = 0.99 and one thread, and BKZ runs unpruned until a
/// tour changes nothing. fplll's time includes starting it, which <see cref="FplllStart"/> measures.
/// </summary>
[WarmupCount(2)]
[IterationCount(4)]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)]
public class LatticeBenchmarks
{
    private const int WeightBits = 48;
    private const double Weight = 1L << WeightBits;
    private const int BlockSize = 20;

    private double[][] columns;
    private string basisText;

    [Params(61, 101)]
    public int Length { get; set; }

    private int Band => Length == 61 ? 1 : 3;

    /// <summary>Builds the basis.</summary>
    [GlobalSetup(Targets = [nameof(FplllLll), nameof(Lll), nameof(FplllBkz)])]
    public void Prepare()
    {
        double[] Column(int m, Func<double, double> wave) =>
            [.. Enumerable.Range(0, Length).Select(n => Math.Round(Weight * wave(2.0 * (m * n % Length) / Length)))];
        columns =
        [
            .. Enumerable.Range(1, Band).SelectMany(m => new[] { Column(m, double.CosPi), Column(m, double.SinPi) }),
        ];
        basisText = Text(NewLattice().Basis);
    }

    /// <summary>Builds the basis, and checks that both programs reduce it about equally well.</summary>
    [GlobalSetup(Target = nameof(Bkz))]
    public void PrepareAndCompare()
    {
        Prepare();
        var (lll, bkz) = (Text(OurLll()), Text(OurBkz()));
        if (
            !Fplll
                .Rows(Fplll.Run("-a lll -d 0.985", lll))
                .Zip(Fplll.Rows(lll))
                .All(pair => pair.First.SequenceEqual(pair.Second))
        )
        {
            throw new InvalidOperationException("fplll does not accept our basis as LLL-reduced.");
        }

        var (ours, theirs) = (MeanLength(bkz), MeanLength(FplllBkz()));
        Console.WriteLine($"// Mean length of the first ten vectors after BKZ: ours {ours:F2}, fplll's {theirs:F2}.");
        if (ours > 1.1 * theirs)
        {
            throw new InvalidOperationException("Our BKZ leaves longer vectors than fplll's.");
        }
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("LLL")]
    public string FplllLll() => Fplll.Run("-a lll", basisText);

    [Benchmark]
    [BenchmarkCategory("LLL")]
    public void Lll() => OurLll();

    [Benchmark]
    [BenchmarkCategory("LLL")]
    public string FplllStart() => Fplll.Run("-a lll", $"[[{Length}]]");

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("BKZ")]
    public string FplllBkz() => Fplll.Run($"-a bkz -b {BlockSize}", basisText);

    [Benchmark]
    [BenchmarkCategory("BKZ")]
    public void Bkz() => OurBkz();

    private static double MeanLength(string basis) =>
        Fplll.Rows(basis).Take(10).Average(row => Math.Sqrt(row.Sum(entry => entry * entry)));

    private LatticeBasis OurLll() => Reduce(withBkz: false);

    private LatticeBasis OurBkz() => Reduce(withBkz: true);

    private LatticeBasis Reduce(bool withBkz)
    {
        var (lattice, meter) = (
            NewLattice(),
            new WorkMeter(Run.Start(new RunOptions { TimeLimit = TimeSpan.FromHours(1) }))
        );
        while (!lattice.IsFullyWeighted)
        {
            lattice.RaiseWeights(meter);
        }

        var bkz = new Bkz(lattice.Basis, BlockSize);
        while (withBkz && bkz.Tour(BlockSize, meter))
        {
            lattice.Orthogonalize(meter);
        }

        // The solver has no use for a size-reduced basis, but fplll returns one.
        Internal.Search.Lattices.Reduction.Lll.ReduceWindow(lattice.Basis, 0, lattice.Basis.Rank);
        return lattice.Basis;
    }

    private MeasuredLattice NewLattice() =>
        new(
            Length,
            KnownSums.Total(Length, isKnown: true).Differences(),
            [
                .. columns.Select(column => new ExactMeasure([
                    .. column.Select(entry =>
                        ExactMeasure.Slice(FixedPoint.Of(entry / Weight), ExactMeasure.SlicesFor(WeightBits))
                    ),
                ])),
            ],
            [.. columns.Select(_ => (double)WeightBits)]
        );

    private string Text(LatticeBasis basis) =>
        "["
        + string.Join(
            '\n',
            basis.Vectors.Select(vector =>
            {
                var x = vector.Take(Length).Select(entry => new BigInteger(entry)).ToArray();
                var measures = columns.Select(column =>
                    column.Zip(x, (a, b) => new BigInteger(a) * b).Aggregate(BigInteger.Add)
                );
                return $"[{string.Join(' ', x.Concat(measures))}]";
            })
        )
        + "]";
}
