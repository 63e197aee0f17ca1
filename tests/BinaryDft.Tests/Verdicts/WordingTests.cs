namespace BinaryDft.Tests;

/// <summary>A verdict names its assumptions and the real cause of a failure.</summary>
public class WordingTests
{
    private static readonly BinaryVector Bits = new Omega(64, 30).Sample(seed: 1);

    [Theory]
    [InlineData(new[] { 1.0, 0.5, 0.2 }, null, true)]
    [InlineData(new[] { 1.0, 0.5, 0.2 }, 0, false)]
    [InlineData(new[] { 0.3, 1.0, 0.3 }, null, false)]
    public void BlurredSamplesStateTheWrapAroundAndAGuessedCentre(double[] weights, int? centre, bool isGuessed)
    {
        var blur = Blur.FromWeights(weights, centre);
        var result = blur.Spectrum(blur.Apply(Bits, 0.01, seed: 1), 0.01).Invert();

        Assert.Equal(Bits, result.Vector);
        Assert.Contains("wraps around", result.Explanation);
        Assert.Equal(isGuessed, result.Explanation.Contains("centre", StringComparison.Ordinal));
    }

    [Fact]
    public void PlainCoefficientsStateNoAssumption() =>
        Assert.DoesNotContain("assumes", Bits.Spectrum(12).Invert().Explanation);

    [Fact]
    public void APopcountThatEscapesTheStatedNoiseIsAnAssumption() =>
        Assert.Contains("popcount as exact", Bits.Spectrum(12).WithNoise(0.001).Invert().Explanation);

    [Fact]
    public void AWrongKernelIsSuspectedRatherThanTheBand()
    {
        var samples = Blur.Gaussian(1.5).Apply(Bits, 0.001, seed: 1);
        var result = Blur.Gaussian(1.2).Spectrum(samples, 0.001).Invert(new RunOptions { Budget = 30_000_000 });

        Assert.Empty(result.Solutions);
        Assert.All(["kernel", "levels", "edges", "restore"], suspect => Assert.Contains(suspect, result.Advice));
        Assert.DoesNotContain("band", result.Advice);
    }

    [Fact]
    public void AMethodLeftOutForMemoryIsNamedAndTheDataAreNotBlamed()
    {
        var x = new Omega(199, 99).Sample(seed: 1);
        var data = x.Spectrum(8);
        var starved = data.Invert(new RunOptions { MemoryLimit = 1 << 20, Budget = 100_000_000 });

        Assert.Equal(Status.NotFound, starved.Status);
        Assert.Contains("--memory", starved.Advice);
        Assert.DoesNotContain("band", starved.Advice);
        Assert.Contains(starved.Steps, step => step.StartsWith("Left out", StringComparison.Ordinal));
        Assert.Equal(x, data.Invert().Vector);
    }

    [Fact]
    public void InconsistentPromisesTheClosestOnlyWhenItIs()
    {
        var promises = new HashSet<bool>();
        foreach (var budget in new long[] { 3_000, 10_000, 30_000, 100_000, 300_000, 100_000_000 })
        {
            for (var seed = 0; seed < 3; seed++)
            {
                var data = new Omega(18, 9).Sample(seed).Spectrum(5).Noisy(1, seed).WithNoise(1e-6);
                var result = data.Invert(new Exhaustive(), new RunOptions { Budget = budget });
                var promised = result.Explanation.Contains("this is the closest.", StringComparison.Ordinal);
                if (result.Status == Status.Inconsistent)
                {
                    promises.Add(promised);
                }

                if (promised)
                {
                    Assert.Equal(new Omega(18, 9).Enumerate().MinBy(y => y.Chi(data)), result.Vector);
                }
            }
        }

        Assert.Equal([false, true], promises.Order());
    }

    [Theory]
    [InlineData(153.2, "150")]
    [InlineData(0.0204, "0.02")]
    [InlineData(7.04e-5, "7e-5")]
    public void NumbersReadAsAPersonWritesThem(double value, string text) =>
        Assert.Equal(text, Sentence.Roughly(value));
}
