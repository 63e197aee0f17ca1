namespace BinaryDft.Tests;

public class BlurTests
{
    [Fact]
    public void ApplyIsACircularConvolution()
    {
        var image = new BinaryImage(5, 6, (row, column) => (row * column % 3) == 1 || row + column == 0);
        var weights = new double[,]
        {
            { 1, 2, 3 },
            { -4, 5, 0.5 },
        };
        var blurred = Blur.FromWeights(weights, (1, 0)).Apply(image);
        for (var i = 0; i < 30; i++)
        {
            var expected = Enumerable
                .Range(0, 6)
                .Sum(j => weights[j / 3, j % 3] * image[((i / 6) - (j / 3) + 6) % 5, ((i % 6) - (j % 3) + 6) % 6]);
            Assert.Equal(expected, blurred.Samples[i], 1e-12);
        }
    }

    [Fact]
    public void NamedKernelsAreCentredAndSumToOne()
    {
        var spike = BinaryVector.FromOnes(41, 20);
        var gaussian = Blur.Gaussian(2).Apply(spike);
        var average = Blur.MovingAverage(3).Apply(spike);
        for (var n = 0; n < 41; n++)
        {
            Assert.Equal(Math.Exp(-(n - 20) * (n - 20) / 8.0) / Math.Sqrt(8 * Math.PI), gaussian[n], 1e-12);
            Assert.Equal(Math.Abs(n - 20) <= 1 ? 1 / 3.0 : 0, average[n], 1e-12);
        }
    }

    [Fact]
    public void TheStatedNoiseIsTheScatterOfTheCoefficients()
    {
        var (x, blur) = (new Omega(24, 12).Sample(seed: 1), Blur.FromWeights([0.1, 0.7, 0.3]));
        var runs = Enumerable.Range(0, 1000).Select(seed => blur.Spectrum(blur.Apply(x, 0.05, seed), 0.05)).ToArray();
        foreach (var m in (int[])[0, 1, 7, 12])
        {
            var truth = Oracle.Coefficient(x, 1, 0, m, Convention.NumPy);
            var scatter = Math.Sqrt(runs.Average(data => Math.Pow((data[m] - truth).Real, 2)));
            Assert.InRange(scatter / runs[0].Coefficients[m].Noise, 0.92, 1.08);
        }
    }

    [Fact]
    public void FrequenciesThatTheKernelKillsAreDropped()
    {
        var (x, blur) = (new Omega(30, 15).Sample(seed: 1), Blur.MovingAverage(5));
        var data = blur.Spectrum(blur.Apply(x), noise: 0);
        Assert.Equal([6, 12], Enumerable.Range(0, 16).Except(data.Coefficients.Select(c => c.Frequency.M)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-3)]
    public void TheTrueSignalFitsItsDeblurredSpectrum(double noise)
    {
        var (blur, levels) = (Blur.Gaussian(2.5), new Levels(0.2, 0.9));
        for (var seed = 0; seed < 10; seed++)
        {
            var x = new Omega(360, 100 + seed).Sample(seed);
            var image = new BinaryImage(18, 20, x);
            Assert.True(Fit.Of(blur.Spectrum(blur.Apply(x, noise, seed, levels), noise, levels).Problem, x).Fits);
            Assert.True(Fit.Of(blur.Spectrum(blur.Apply(image, noise, seed, levels), noise, levels).Problem, x).Fits);
        }
    }

    [Fact]
    public void RecoversAVectorThatThresholdingLoses()
    {
        var (x, blur) = (new Omega(127, 60).Sample(seed: 3), Blur.Gaussian(1.5));
        var samples = blur.Apply(x, noise: 0.005, seed: 3);
        Assert.True(x.DistanceTo(BinaryVector.Roughen(samples, 60)) > 5);
        var result = blur.Spectrum(samples, noise: 0.005).Invert();
        Assert.Equal((x, true), (result.Vector, result.IsConfident));
    }

    [Fact]
    public void RefusesAKernelThatMakesNoSense()
    {
        static string Refusal(Func<Blur> blur) =>
            Assert.Throws<ArgumentException>(() => blur().Apply(BinaryVector.Parse("01101"))).Message;
        Assert.Contains("centre", Refusal(() => Blur.FromWeights([1, 1])));
        Assert.Contains("centre", Refusal(() => Blur.FromWeights([4, 1, 0, 0, 1])));
        Assert.Contains("larger", Refusal(() => Blur.FromWeights(new double[7] { 1, 1, 1, 1, 1, 1, 1 })));
        Assert.Contains("not zero", Refusal(() => Blur.FromWeights([0, 0, 0])));
        Assert.Contains("odd", Refusal(() => Blur.MovingAverage(2)));
        Assert.Contains("width", Refusal(() => Blur.Gaussian(1e12)));
    }
}
