using MathNet.Numerics.Distributions;

namespace BinaryDft.Tests;

public class EstimateTests
{
    /// <summary>At either end of Clopper and Pearson's interval, a count this extreme has a chance of 2.5%.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(0, 20)]
    [InlineData(1, 20)]
    [InlineData(18, 20)]
    [InlineData(20, 20)]
    [InlineData(45, 1000)]
    [InlineData(3, 100_000)]
    [InlineData(50_000, 100_000)]
    public void AShareHasTheExactInterval(int successes, int trials)
    {
        var share = Estimate.Share(Enumerable.Range(0, trials).Select(i => i < successes));
        double Chance(double p, int least, int most) =>
            Enumerable.Range(least, most - least + 1).Sum(k => Binomial.PMF(p, trials, k));

        Assert.Equal((double)successes / trials, share.Value);
        Assert.Equal(successes == 0 ? 1 : 0.025, Chance(share.Low, successes, trials), 1e-6);
        Assert.Equal(successes == trials ? 1 : 0.025, Chance(share.High, 0, successes), 1e-6);
        Assert.Equal(successes == 0, share.Low == 0);
        Assert.Equal(successes == trials, share.High == 1);
    }

    /// <summary>As with wrong bits: most vectors have none, and one that fails has many.</summary>
    [Theory]
    [InlineData(0.02, 20)]
    [InlineData(0.1, 50)]
    [InlineData(0.5, 10)]
    [InlineData(1, 200)]
    public void TheIntervalOfAMeanHoldsTheTruthNineteenTimesInTwenty(double failureRate, int samples)
    {
        var random = new Random(1);
        double WrongShare() => random.NextDouble() < failureRate ? 0.2 + (0.4 * random.NextDouble()) : 0;
        var truth = 0.4 * failureRate;

        var estimates = Enumerable
            .Range(0, 1000)
            .Select(_ => Estimate.Mean(Enumerable.Range(0, samples).Select(_ => WrongShare())))
            .ToList();

        Assert.InRange(estimates.Count(mean => mean.Low <= truth && truth <= mean.High), 940, 1000);
        Assert.InRange(estimates.Average(mean => mean.High - mean.Low), 0, 1.5 / Math.Sqrt(samples));
    }

    [Fact]
    public void NoSamplesGiveNoNumber() => Assert.True(double.IsNaN(Estimate.Share([]).High));
}
