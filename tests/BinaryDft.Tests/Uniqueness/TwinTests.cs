namespace BinaryDft.Tests;

public class TwinTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(9)]
    [InlineData(10)]
    [InlineData(12)]
    [InlineData(15)]
    [InlineData(16)]
    [InlineData(18)]
    public void TwinsAreCountedAndListedAsBruteForceHasThem(int n)
    {
        var random = new Random(n);
        for (var trial = 0; trial < 100; trial++)
        {
            var (mask, band) = (random.Next(1 << n), random.Next(1, 4));
            var (x, expected) = (BruteForce.Vector(n, mask), BruteForce.TwinCounts(n)[band][mask]);
            var twins = x.Twins(band);
            Assert.Equal(expected, twins.Count);
            Assert.Equal(expected, twins.Enumerate().Where(y => y != x && x.Chi(y, band) < 1e-12).Distinct().Count());
        }
    }

    [Theory]
    [InlineData(8)]
    [InlineData(12)]
    public void TheIntegerTestAgreesWithTheCoefficients(int n)
    {
        foreach (var x in new Omega(n, n / 2).Samples(5, seed: 1))
        {
            foreach (
                var (y, band) in new Omega(n, n / 2)
                    .Enumerate()
                    .SelectMany(y => Enumerable.Range(1, 3).Select(band => (y, band)))
            )
            {
                Assert.Equal(x.Chi(y, band) < 1e-9, x.IsIndistinguishableFrom(y, band));
            }
        }

        Assert.False(BinaryVector.Parse("1010").IsIndistinguishableFrom(BinaryVector.Parse("0000"), 1));
    }

    [Theory]
    [InlineData(1, 12)]
    [InlineData(1, 13)]
    [InlineData(1, 15)]
    [InlineData(1, 16)]
    [InlineData(2, 6)]
    [InlineData(3, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 4)]
    [InlineData(10, 1)]
    public void TheTwinTestTakesAnyFrequenciesWithOrWithoutAPopcount(int rows, int columns)
    {
        var (shape, random) = (new Shape(rows, columns), new Random(rows + columns));
        for (var trial = 0; trial < 8; trial++)
        {
            Frequency[] known =
            [
                .. Frequencies.Band(shape, shape.FullBand).Skip(1).OrderBy(_ => random.Next()).Take(1 + (trial / 2)),
            ];
            known = trial % 2 == 0 ? known : [0, .. known];
            var groups = new int[1 << shape.Length];
            var sizes = known.Select(frequency => BruteForce.Refine(groups, shape, frequency)).ToList()[^1];
            foreach (var mask in Enumerable.Range(0, 20).Select(i => i * random.Next(groups.Length) % groups.Length))
            {
                var x = BruteForce.Vector(shape.Length, mask);
                var data = new BinaryImage(rows, columns, x).Spectrum(known).Problem;
                var (test, twins) = (TwinTest.Of(data, x, Run.Start(), most: 20), sizes[groups[mask]] - 1);
                Assert.Equal(
                    (Math.Min(twins, 20), twins <= 20),
                    (test.Twins.Distinct().Count(y => !x.Equals(y) && Fit.Of(data, y).Fits), test.IsAll)
                );
                Assert.False(
                    twins > 0
                        && SignCertificate.Exists(
                            new Differences(shape, data.Frequencies, x, data.Popcount.Least, data.Popcount.Most),
                            Run.Start()
                        )
                );
            }
        }
    }

    [Theory]
    [InlineData(48, new[] { 1, 5, 17 })]
    [InlineData(105, new[] { 7, 14, 15, 28, 30, 45, 49, 56, 60, 75, 77, 90, 91, 98 })]
    public void TwinsNeedNoPolygon(int n, int[] positions)
    {
        var x = BinaryVector.FromOnes(n, positions.Select(position => position - 1));
        var test = TwinTest.Of(x.Spectrum(1).Problem, x, Run.Start());
        Assert.DoesNotContain(x.Polygons(), polygon => polygon.IsFull);
        Assert.Equal(TwinOutcome.Found, test.Outcome);
        Assert.All(test.Twins.Cast<BinaryVector>(), y => Assert.True(y != x && y.IsIndistinguishableFrom(x, 1)));
    }

    [Theory]
    [InlineData(120, 12)]
    [InlineData(200, 10)]
    [InlineData(1000, 150)]
    [InlineData(100_000, 40)]
    public void LongVectorsAreSettledAndAPlantedPairIsFound(int n, int band)
    {
        var x = new Omega(n, n / 2).Sample(seed: 1);
        Assert.Equal(TwinOutcome.None, TwinTest.Of(Differences.InBand(x, band), Run.Start(), most: 1).Outcome);

        var step = n / NumberTheory.Divisors(n).First(k => k > band);
        var planted = new BinaryVector(x.Select((bit, i) => i % step < 2 ? i % step : bit));
        Assert.True(
            TwinTest
                .Of(Differences.InBand(planted, band), Run.Start(), most: 1)
                .Twins.Cast<BinaryVector>()
                .First()
                .IsIndistinguishableFrom(planted, band)
        );
    }

    [Fact]
    public void APictureOfCompositeSizeIsSettled()
    {
        var disc = new BinaryVector(
            Enumerable.Range(0, 60 * 60).Select(i => double.Hypot((i / 60) - 27, (i % 60) - 31) < 17 ? 1 : 0)
        );
        Assert.Equal(
            TwinOutcome.None,
            TwinTest.Of(new BinaryImage(60, 60, disc).Spectrum(8).Problem, disc, Run.Start()).Outcome
        );
    }

    [Fact]
    public void AstronomicallyManyTwinsAreCountedAndListedLazily()
    {
        var x = new Omega(3 * 1009, 1500).Sample(seed: 1);
        var (twins, triangles) = (x.Twins(2), x.Polygons(3).ToList());
        Assert.Equal(NumberTheory.Binomial(triangles.Count, triangles.Count(p => p.IsFull)) - 1, twins.Count);
        Assert.Equal(150, twins.Enumerate().Take(150).Distinct().Count(y => y.IsIndistinguishableFrom(x, 2)));
    }

    [Fact]
    public void APartialListIsNeverGivenAsComplete()
    {
        var twins = new Omega(120, 60).Sample(seed: 1).Twins(1, new RunOptions { Budget = 20_000_000 });
        Assert.Null(twins.Count);
        Assert.NotEmpty(twins.Examples);
        Assert.Contains("out of reach", Assert.Throws<InvalidOperationException>(twins.Enumerate).Message);
    }
}
