using System.Numerics;

namespace BinaryDft.Tests;

public class ReductionTests
{
    private static WorkMeter Meter => new(Run.Start());

    [Theory]
    [InlineData(12, 1, 20, 0)]
    [InlineData(60, 2, 50, 0)]
    [InlineData(70, 8, 45, 0)]
    [InlineData(50, 2, 50, 24)]
    public void ReductionGivesAReducedBasisOfTheSameLattice(int length, int measures, int bits, int blockSize)
    {
        var knapsack = new Knapsack(length, measures, bits, seed: length);
        var before = new ExactBasis(knapsack.Rows());
        Assert.False(before.MeetsLovasz);

        var basis = knapsack.Reduce(blockSize);

        // The rows lie in the lattice by construction, so with the same volume they span all of it.
        var after = new ExactBasis(knapsack.Rows());
        Assert.Equal(before.Determinant, after.Determinant);
        Assert.True(after.IsSizeReduced);
        Assert.True(after.MeetsLovasz);
        Assert.All(Enumerable.Range(0, length), i => Assert.Equal(1, basis.Heights[i] / after.Height(i), 1e-6));
    }

    [Fact]
    public void BkzOnOneWholeBlockFindsTheShortestVector()
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var knapsack = new Knapsack(length: 8, measures: 1, bits: 8, seed);
            var shortest = Cube(8, 2).Where(x => x.Any(entry => entry != 0)).Min(knapsack.SquaredLength);
            Assert.InRange(shortest, 1, 9);

            var found = knapsack.SquaredLength(knapsack.Reduce(blockSize: 8).Vectors[0]);

            // A vector outside the cube has a squared length of 9 at least.
            Assert.Equal(shortest, found);
        }
    }

    [Fact]
    public void BkzShortensWhatLllLeaves()
    {
        double FirstHeights(int blockSize) =>
            new Knapsack(length: 70, measures: 6, bits: 50, seed: 1).Reduce(blockSize).Heights.Take(10).Sum();
        Assert.True(FirstHeights(24) < 0.85 * FirstHeights(0));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EnumerationListsExactlyThePointsInABall(bool aroundOrigin)
    {
        const int Length = 5;
        const double Radius = 8.5;
        for (var seed = 0; seed < 4; seed++)
        {
            var knapsack = new Knapsack(Length, measures: 1, bits: 3, seed);
            var basis = knapsack.Reduce(blockSize: 0);
            var random = new Random(seed);
            var centre = Enumerable
                .Range(0, Length)
                .Select(_ => aroundOrigin ? 0 : random.NextDouble() - 0.5)
                .ToArray();
            var expected = Cube(Length, 3)
                .Where(x => knapsack.SquaredLength([.. x.Zip(centre, (a, b) => a - b)]) <= Radius)
                .Select(Text)
                .Order();

            var enumeration = new Enumeration(Length);
            enumeration.Load(basis, 0, Length);
            enumeration.Start(aroundOrigin ? [] : knapsack.Coordinates(centre), [.. Enumerable.Repeat(Radius, Length)]);
            List<double[]> found = aroundOrigin ? [new double[Length]] : [];
            var meter = Meter;
            while (enumeration.MoveNext(meter))
            {
                var multiples = enumeration.Multiples.ToArray();
                var point = Enumerable
                    .Range(0, Length)
                    .Select(n => multiples.Select((z, i) => z * basis.Vectors[i][n]).Sum())
                    .ToArray();
                found.AddRange(aroundOrigin ? [point, [.. point.Select(entry => -entry)]] : [point]);
            }

            Assert.True(found.Count > 20);
            Assert.Equal(expected, found.Select(Text).Order());
        }
    }

    [Theory]
    [InlineData(50)]
    [InlineData(3300)]
    public void AMeasureKeepsItsDigitsWhenLargeTermsCancel(int weightBits)
    {
        // The cosines of all the roots of unity sum to zero, so a constant adds nothing.
        var count = ExactMeasure.SlicesFor(weightBits);
        var roots = LongRoots.Of(101, ExactMeasure.Places(count));
        var measure = new ExactMeasure([
            .. Enumerable.Range(0, 101).Select(k => ExactMeasure.Slice(roots.Cos(k), count)),
        ]);
        var x = RowMath.NewRow(101);
        x.AsSpan(0, 101).Fill(123_456_789);
        x[0] += 3;
        var value = new FixedPoint((new BigInteger(3) << weightBits) - 7, weightBits);
        Assert.Equal(7, measure.Excess(x, ExactMeasure.Slice(value, count), weightBits), 1e-4);
    }

    [Fact]
    public void HugeMultiplesThatCancelAreSummedExactly()
    {
        // These Fibonacci numbers make a basis of all integer pairs, and its inverse has the same entries.
        const double A = 1_836_311_903,
            B = 1_134_903_170,
            C = A - B;
        double[][] vectors =
        [
            [A, B, 0, 0],
            [B, C, 0, 0],
        ];
        var lattice = new MeasuredLattice(2, vectors, [], []);
        lattice.Orthogonalize(Meter);
        var sum = RowMath.NewRow(2);
        lattice.Combine([C, -B], sum);

        Assert.Equal([(double)(((long)A * (long)C) - ((long)B * (long)B)), 0], sum[..2]);
        Assert.Equal(1, Math.Abs(sum[0]));
    }

    [Fact]
    public void AFarPointIsBroughtNearByAVectorOfTheLattice()
    {
        // Before any rise the weight is ¼, so the basis is (1, 0 | 0) and (0, 2³⁰ | 2²⁷).
        const double Long = 1 << 30;
        var half = new ExactMeasure([ExactMeasure.Slice(default, 2), ExactMeasure.Slice(FixedPoint.Of(0.5), 2)]);
        var lattice = new MeasuredLattice(
            2,
            [
                [1, 0, 0, 0],
                [0, Long, 0, 0],
            ],
            [half],
            [0]
        );
        lattice.Orthogonalize(Meter);
        double[] point = [1_000_000.25, (3 * Long) + 5, (3 * Long / 8) - 2, 0];

        Assert.Equal([1_000_000, 3 * Long, 0, 0], lattice.BringNear(point, Meter));
        Assert.Equal([0.25, 5, -2, 0], point);
    }

    [Fact]
    public void LongRootsAgreeWithDoublesAndWithPythagoras()
    {
        const int Places = 3400;
        foreach (var order in new[] { 2, 3, 60, 199, 65_536 })
        {
            var places = order > 1000 ? 200 : Places;
            var roots = LongRoots.Of(order, places);
            foreach (var k in new[] { 1, order / 3, order / 2, order - 1 })
            {
                var square = BigInteger.Pow(roots.Cos(k).Scaled, 2) + BigInteger.Pow(roots.Sin(k).Scaled, 2);
                Assert.InRange((square >> places) - (BigInteger.One << places), -4, 4);
                Assert.Equal(double.CosPi(2.0 * k / order), roots.Cos(k).ToDouble(), 1e-15);
                Assert.Equal(double.SinPi(2.0 * k / order), roots.Sin(k).ToDouble(), 1e-15);
            }
        }
    }

    [Fact]
    public void ReductionThatIsCutShortCanBeTakenUpAgain()
    {
        var knapsack = new Knapsack(length: 60, measures: 2, bits: 50, seed: 3);
        var calls = 0;
        for (; !knapsack.Lattice.IsFullyWeighted; calls++)
        {
            knapsack.Lattice.RaiseWeights(new WorkMeter(Run.Start(new RunOptions { Budget = 400_000 })));
        }

        Assert.True(calls > 6);
        knapsack.Reduce(blockSize: 0);
        Assert.True(new ExactBasis(knapsack.Rows()).MeetsLovasz);
    }

    private static string Text(double[] x) => string.Join(' ', x.Select(entry => (int)entry));

    private static IEnumerable<double[]> Cube(int length, int reach) =>
        length == 0
            ?
            [
                [],
            ]
            : Cube(length - 1, reach)
                .SelectMany(rest =>
                    Enumerable.Range(-reach, (2 * reach) + 1).Select(entry => (double[])[entry, .. rest])
                );

    /// <summary>
    /// The integer lattice of the points (x | Ax) for a random matrix A with entries of so many bits.
    /// </summary>
    private sealed class Knapsack
    {
        private readonly long[][] matrix;

        public Knapsack(int length, int measures, int bits, int seed)
        {
            var (random, scale) = (new Random(seed), 1L << bits);
            matrix =
            [
                .. Enumerable
                    .Range(0, measures)
                    .Select(_ => Enumerable.Range(0, length).Select(_ => random.NextInt64(-scale, scale)).ToArray()),
            ];
            Lattice = new MeasuredLattice(
                length,
                KnownSums.Total(length, isKnown: false).Differences(),
                [
                    .. matrix.Select(row => new ExactMeasure([
                        .. row.Select(entry =>
                            ExactMeasure.Slice(new FixedPoint(entry, bits), ExactMeasure.SlicesFor(bits))
                        ),
                    ])),
                ],
                [.. Enumerable.Repeat((double)bits, measures)]
            );
        }

        public MeasuredLattice Lattice { get; }

        public LatticeBasis Reduce(int blockSize)
        {
            var meter = Meter;
            while (!Lattice.IsFullyWeighted)
            {
                Lattice.RaiseWeights(meter);
            }

            var changed = blockSize > 0;
            while (changed)
            {
                changed = new Bkz(Lattice.Basis, blockSize).Tour(blockSize, meter);
            }

            Lll.ReduceWindow(Lattice.Basis, 0, Lattice.Length);
            Lattice.Orthogonalize(meter);
            return Lattice.Basis;
        }

        public BigInteger[][] Rows() =>
            [
                .. Lattice.Basis.Vectors.Select(vector =>
                {
                    var x = vector.Take(Lattice.Length).Select(entry => new BigInteger(entry)).ToArray();
                    return (BigInteger[])
                        [.. x, .. matrix.Select(row => row.Zip(x, (a, b) => a * b).Aggregate(BigInteger.Add))];
                }),
            ];

        public double SquaredLength(double[] x)
        {
            double sum = 0,
                measure = 0;
            for (var n = 0; n < Lattice.Length; n++)
            {
                (sum, measure) = (sum + (x[n] * x[n]), measure + (matrix[0][n] * x[n]));
            }

            return sum + (measure * measure);
        }

        public double[] Coordinates(double[] x)
        {
            var (point, coordinates) = (Lattice.NewPoint(), new double[x.Length]);
            x.CopyTo(point, 0);
            point[x.Length] = matrix[0].Zip(x, (a, b) => a * b).Sum();
            Lattice.Project(point, coordinates);
            return coordinates;
        }
    }
}
