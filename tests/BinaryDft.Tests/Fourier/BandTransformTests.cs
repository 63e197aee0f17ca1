namespace BinaryDft.Tests;

public class BandTransformTests
{
    public static TheoryData<int, int> Shapes =>
        new()
        {
            { 1, 2 },
            { 1, 31 },
            { 1, 64 },
            { 9, 1 },
            { 2, 2 },
            { 7, 11 },
            { 8, 6 },
            { 37, 40 },
        };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void BothTransformsMatchTheDefinitionAndAreTheirOwnAdjoints(int rows, int columns)
    {
        var (shape, random) = (new Shape(rows, columns), new Random(rows + columns));
        var x = Pictures.Uniform(rows, columns, seed: 1).Bits;
        Frequency[] frequencies =
        [
            default,
            new(rows / 2, columns / 2),
            .. Enumerable
                .Range(0, 30)
                .Select(_ => new Frequency(random.Next(-rows, rows), random.Next(-columns, columns))),
        ];
        double[] weights = [.. Enumerable.Range(0, 2 * frequencies.Length).Select(_ => random.NextDouble() - 0.5)];
        foreach (var (origin, convention) in new[] { (1, Convention.Paper), (0, Convention.Mathematica) })
        {
            var crew = new Crew(parallel: true);
            var scale = origin == 0 ? Math.Sqrt(shape.Length) : 1;
            double[] Parts(BinaryVector v) =>
                [
                    .. frequencies
                        .Select(f => scale * Oracle.Coefficient(v, rows, f.K, f.L, convention))
                        .SelectMany(c => new[] { c.Real, c.Imaginary }),
                ];
            foreach (
                var transform in new BandTransform[]
                {
                    new MatrixBandTransform(shape, frequencies, origin, crew),
                    new FftBandTransform(shape, frequencies, origin, crew),
                }
            )
            {
                var (parts, field) = (new double[weights.Length], new double[shape.Length]);
                transform.Synthesize(weights, field);
                transform.Analyze(x.Samples(), parts);
                Assert.All(Parts(x).Zip(parts), pair => Assert.Equal(pair.First, pair.Second, 1e-9));
                foreach (var n in new[] { 0, shape.Length / 2, shape.Length - 1, random.Next(shape.Length) })
                {
                    Assert.Equal(
                        Parts(BinaryVector.FromOnes(shape.Length, n)).Zip(weights, (a, b) => a * b).Sum(),
                        field[n],
                        1e-9
                    );
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void RemovingTheKnownFrequenciesLeavesWhatTheLowPassGuessMisses(int rows, int columns)
    {
        var image = Pictures.Uniform(rows, columns, seed: 2);
        foreach (var band in new[] { 1, image.Shape.FullBand })
        {
            var (data, free) = (image.Spectrum(band), new double[rows * columns]);
            new Equations(data.Problem, parallel: false).RemoveKnown(image.Bits.Samples(), free);
            Assert.All(data.LowPass().Select((g, n) => image.Bits[n] - g - free[n]), gap =>
                Assert.Equal(0, gap, 1e-10)
            );
        }
    }

    [Fact]
    public void RougheningAgreesWithSorting()
    {
        var random = new Random(3);
        for (var popcount = 0; popcount <= 20; popcount++)
        {
            var equations = new Equations(new Omega(20, popcount).Sample(seed: 1).Spectrum(2).Problem, parallel: false);
            double[] values = [.. Enumerable.Range(0, 20).Select(_ => random.NextDouble())],
                bits = new double[20];
            Assert.Equal(popcount, equations.Roughen(values, 0.5, bits));
            Assert.Equal(BinaryVector.Roughen(values, popcount), equations.ToVector(bits));
        }
    }

    [Fact]
    public void ACrewDoesEveryPieceOnce()
    {
        var (crew, done) = (new Crew(parallel: true), new int[7]);
        for (var round = 1; round <= 20_000; round++)
        {
            crew.For(done.Length, piece => done[piece]++);
            Assert.Equal(-1, done.AsSpan().IndexOfAnyExcept(round));
        }
    }
}
