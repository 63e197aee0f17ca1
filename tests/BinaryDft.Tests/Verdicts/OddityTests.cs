namespace BinaryDft.Tests;

/// <summary>Answers that are unlike coin flips, or that fit poorly.</summary>
public class OddityTests
{
    [Theory]
    [InlineData("texture")]
    [InlineData("dither")]
    [InlineData("scattered")]
    public void AWrongVectorThatFitsIsNotLikely(string name)
    {
        var data = SpectrumFile.Load(Inputs.PathOf("Doubtful", name + ".csv"));
        var vectors = File.ReadAllLines(Inputs.PathOf("Doubtful", name + ".txt"));
        var truth = BinaryVector.Parse(vectors[0]);
        var wrong = BinaryVector.Parse(vectors[1]);

        Assert.True(wrong.Fits(data));
        Assert.All([data.Verify(wrong), data.Invert()], result =>
            Assert.True(result.Vector == truth || result.Status == Status.Ambiguous)
        );
    }

    [Theory]
    [InlineData(117)]
    [InlineData(172)]
    [InlineData(755)]
    public void APoorFitToTheDataOfAnOrderlyVectorIsNotLikely(int seed)
    {
        var problem = Families.All["scattered"](seed);
        var result = problem.Data.Invert(problem.Options(seed));
        Assert.True(result.Vector == problem.Hidden || !result.IsConfident);
    }

    [Fact]
    public void CoinFlipsAndPulsesSeldomShowHiddenOrder()
    {
        var omega = new Omega(200, 100);
        var vectors = Enumerable
            .Range(0, 100)
            .SelectMany(seed => new[] { omega.Sample(seed), omega.SamplePulses(8, seed) });
        Assert.InRange(vectors.Count(x => HiddenOrder.Of(x.Spectrum(20).Problem, x).Exists), 0, 10);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(20, false)]
    public void APatchOfCheckersIsHiddenOrderUnlessTheBandSeesIt(int band, bool isHidden)
    {
        var ground = Pictures.Uniform(40, 40, seed: 1);
        var image = new BinaryImage(40, 40, (i, j) =>
            i / 10 == 1 && j / 10 == 2 ? (i + j) % 2 == 0 : ground[i, j] == 1
        );
        Assert.Equal(isHidden, HiddenOrder.Of(image.Spectrum(band).Problem, image.Bits).Exists);
    }

    [Fact]
    public void PreciseDataStillSettleARepeatingPatternWithAFlaw()
    {
        var x = BinaryVector.Parse(string.Concat(Enumerable.Repeat("01", 100))).Flip(40, 41, 42);
        Assert.True(x.Spectrum(30).Rounded(8).Verify(x).IsConfident);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TwoWholeRowsCanSlipWithoutASeamUnlessTheyHaveAFlaw(bool hasFlaw)
    {
        var ground = Pictures.Uniform(20, 24, seed: 1);
        var image = new BinaryImage(20, 24, (i, j) =>
            i is 5 or 6 ? (i + j) % 2 == 0 ^ (hasFlaw && j < 12) : ground[i, j] == 1
        );
        var nearby = new NearbySwaps(image.Spectrum(9).WithNoise(0.001).Problem, image.Bits, 14);

        Assert.False(nearby.AnyPatternIsQuiet());
        Assert.Equal(!hasFlaw, nearby.AnyRepeatedPatternIsQuiet());
    }

    [Fact]
    public void TheOddsAgainstAFitInTheTailAreTheSummedLikelihoodsOfTheOthers()
    {
        var omega = new Omega(17, 8);
        var summed = 0.0;
        var estimated = 0.0;
        foreach (var (seed, x) in omega.Samples(4, seed: 1).Index())
        {
            var data = x.Spectrum(2).Noisy(0.2, seed).Problem;
            var poor = Fit.Of(data, x) with { Misfit = 40 };
            summed += omega.Enumerate().Sum(y => Math.Exp((poor.Misfit - Fit.Of(data, y).Misfit) / 2));
            estimated += Math.Exp(ChanceFits.LogOddsAgainst(data, poor, 14));
        }

        Assert.InRange(estimated / summed, 0.5, 2);
    }
}
