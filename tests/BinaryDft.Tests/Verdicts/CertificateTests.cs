namespace BinaryDft.Tests;

public class CertificateTests
{
    [Fact]
    public void ThePulsePolynomialHasTheVectorsSignsAndNoFrequencyAboveItsPulseCount()
    {
        foreach (
            var x in new[]
            {
                Models.A,
                new Omega(64, 20).SamplePulses(4, seed: 1),
                BinaryVector.Parse("1100001"),
                BinaryVector.Parse("0000"),
            }
        )
        {
            var curve = x.PulsePolynomial();
            Assert.Equal(x, new BinaryVector(curve.Select(t => t > 0 ? 1 : 0)));
            Assert.Equal(1, curve.Max(Math.Abs));
            for (var m = x.PulseCount + 1; m <= x.Length / 2; m++)
            {
                Assert.Equal(
                    0,
                    curve.Select((t, n) => t * Math.Cos((2 * Math.PI * m * n / x.Length) + 1)).Sum(),
                    1e-10
                );
            }
        }
    }

    [Theory]
    [InlineData(1, 11)]
    [InlineData(1, 12)]
    [InlineData(3, 4)]
    public void NoProofIsGivenWhenAnotherVectorFits(int rows, int columns)
    {
        var (length, random) = (rows * columns, new Random(columns));
        BinaryVector[] all = [.. Oracle.AllVectors(length)];
        var (proved, contested) = (0, 0);
        for (var trial = 0; trial < 480; trial++)
        {
            var x = new Omega(length, random.Next(4, 8)).SamplePulses(random.Next(1, 4), trial);
            var image = new BinaryImage(rows, columns, x);
            var exact = image.Spectrum(random.Next(1, image.Shape.FullBand + 1), (Convention)(trial % 2));
            var size = 0.01 * Math.Pow(50, random.NextDouble());
            var data = (trial % 4) switch
            {
                0 => exact.Rounded(random.Next(1, 3)),
                1 => exact.Noisy(size / 3, trial),
                2 => exact.Rounded(2).WithTolerance(2 * size, trial % 8 == 2 ? 1 : double.PositiveInfinity),
                _ => new Spectrum(
                    exact.Shape,
                    exact.Coefficients.Skip(random.Next(2)).Select(c => c with { Noise = size / 2 }),
                    exact.Convention
                ),
            };

            var fits = all.Where(y => data.Problem.Popcount.Allows(y.Popcount) && y.Fits(data)).ToList();
            var weights = new Box().Propose(data, Run.Start()).Proof.Certificate;
            contested += fits.Count > 1 ? 1 : 0;
            foreach (var y in fits.Take(5).Append(x.Rotate(1)).Where(y => Certificate.Proves(data.Problem, y, weights)))
            {
                Assert.Empty(fits.Except([y]));
                proved++;
            }
        }

        Assert.InRange(proved, 15, 480);
        Assert.InRange(contested, 15, 480);
    }

    [Fact]
    public void TheProofHoldsUpToTheToleranceAtWhichARivalAppears()
    {
        // Moving either edge of the pulse a step is the cheapest change, so the bound is nearly tight.
        var x = BinaryVector.Parse("11111100000000");
        var nearest = new Omega(14, 6).Enumerate().Where(y => y != x).Min(y => y.Chi(x, 1));
        Assert.True(Certificate.Proves(x.Spectrum(1).WithTolerance(0.9 * nearest).Problem, x));
        Assert.False(Certificate.Proves(x.Spectrum(1).WithTolerance(nearest).Problem, x));
    }

    [Fact]
    public void AFullSpectrumProvesItsVector()
    {
        var image = Pictures.Uniform(20, 21, seed: 1);
        Assert.True(Certificate.Proves(image.Spectrum(10).Rounded(4).Problem, image.Bits));
    }

    [Fact]
    public void WeightsThatAreMalformedOrZeroProveNothing()
    {
        var data = Models.A.Spectrum(1).Problem;
        foreach (
            var weights in new double[][]
            {
                [],
                [0, 0, 0],
                [double.NaN, 1, 1],
                [double.PositiveInfinity, 0, 0],
                [1e308, 1e308, 0],
            }
        )
        {
            Assert.False(Certificate.Proves(data, Models.A, weights));
        }
    }
}
