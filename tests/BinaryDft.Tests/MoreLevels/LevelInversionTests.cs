namespace BinaryDft.Tests;

public class LevelInversionTests
{
    private static readonly Levels Three = Levels.Of(0, 1, 2);
    private static readonly RunOptions Brief = new() { Budget = 2_000_000_000, TimeLimit = TimeSpan.FromMinutes(5) };

    [Theory]
    [InlineData("sequential", "-3,-1,1,3", 199, 40, 6)]
    [InlineData("sequential", "0,1,3.14159", 199, 40, 6)]
    [InlineData("sequential", "0..6", 1000, 300, 8)]
    [InlineData("sequential", "0..19", 500, 220, 10)]
    [InlineData("lattice", "0,1,2", 31, 1, 17)]
    [InlineData("lattice", "0,1,2.5", 31, 1, 17)]
    [InlineData("lattice", "0..3", 61, 1, 35)]
    [InlineData("lattice", "-1000..1000", 23, 1, 50)]
    [InlineData("exhaustive", "0,1,3.14159", 13, 1, 9)]
    [InlineData("auto", "0..65535", 64, 32, 12)]
    public void EachMethodRecoversItsKindOfVector(string method, string text, int length, int band, int digits)
    {
        var x = LevelSignal.Random(Setting.Levels(text), length, seed: 3);
        AssertRecovered(x, x.Spectrum(band, digits).Invert(Catalogue.ByName(method), Brief));
    }

    [Fact]
    public void AFewSpikesOfSeveralHeightsAreFound()
    {
        var x = LevelSignal.OfNumbers(1009, Three, n => n % 211 == 7 ? 1 + (n % 2) : 0);
        AssertRecovered(x, x.Spectrum(band: 30, digits: 10).Invert(Brief));
    }

    [Fact]
    public void ARunOfALevelThatIsNotWholeFitsItsOwnSum()
    {
        var x = new LevelSignal(Levels.Of(0, 1, Math.PI), Enumerable.Repeat(Math.PI, 1000));
        Assert.True(x.Fits(x.Spectrum(band: 1)));
    }

    [Fact]
    public void PropagationSettlesEdgesThatTotalVariationLeavesInDoubt()
    {
        var results = Enumerable
            .Range(1, 3)
            .Select(seed => DrawnLevels.Ellipses(Three, new Shape(47, 47), Seeds.Stream(seed)))
            .Select(x => (x, Result: x.Spectrum(band: 5, digits: 10).Invert(new Materials(), Brief)))
            .Where(trial => trial.Result.Signal == trial.x);
        Assert.Contains(results, trial => trial.Result.Steps[0].StartsWith("Expectation", StringComparison.Ordinal));
    }

    [Fact]
    public void TheLatticeFindsAVectorOfOuterLevels()
    {
        var levels = Levels.Range(0, 7);
        var x = new LevelSignal(levels, Models.A.Samples(new Levels(0, 7)));
        AssertRecovered(x, x.Spectrum(band: 1, digits: 30).Invert(new Lattice(), Brief));
    }

    [Fact]
    public void APictureOfBytesComesFromOneCoefficientOfEachClass()
    {
        var x = LevelSignal.Random(Levels.Range(0, 255), new Shape(12, 18), seed: 1);
        AssertRecovered(x, x.Spectrum(Frequencies.OnePerClass(x.Shape), digits: 25).Invert(Brief));
    }

    [Theory]
    [InlineData("0,1,2")]
    [InlineData("0,0.3,1")]
    [InlineData("0..4")]
    public void APictureOfMaterialsComesFromALowBand(string text)
    {
        var x = DrawnLevels.Ellipses(Setting.Levels(text), new Shape(47, 47), Seeds.Stream(4));
        var result = x.Spectrum(band: 10, digits: 10).Invert(Brief);
        AssertRecovered(x, result);
        Assert.Equal("materials", result.Method);
    }

    [Fact]
    public void ABlurredPictureFileIsReadInItsLevels()
    {
        using var scratch = new Scratch();
        var x = DrawnLevels.Ellipses(Three, new Shape(40, 40), Seeds.Stream(1));
        var blur = Blur.Gaussian(1.2);
        new GreyImage(40, 40, blur.Apply(x).Select(value => value / 2)).Save(scratch["blurred.png"]);
        var result = blur.Spectrum(ImageFile.LoadGrey(scratch["blurred.png"]), noise: 0, Three).Invert(Brief);
        Assert.Equal(x, result.Signal);
    }

    [Fact]
    public void BlurredFourLevelSignallingIsDecoded()
    {
        var x = LevelSignal.Random(Levels.Of(-3, -1, 1, 3), 2000, seed: 1);
        var blur = Blur.Gaussian(1.2);
        AssertRecovered(x, blur.Spectrum(blur.Apply(x, noise: 0.005), 0.005, x.Levels).Invert(Brief));
    }

    [Fact]
    public void PolygonsWithRoomToMoveAreTwins()
    {
        // No triangle is all 0s or all 2s, but (0, 1, 1) can rise and (2, 1, 2) can fall.
        var x = new LevelSignal(Three, [0, 2, 0, 1, 1, 2, 1, 2, 0]);
        var result = x.Spectrum(2).Invert();
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.Equal([x, new(Three, [1, 1, 0, 2, 0, 2, 2, 1, 0])], result.Signals.OrderBy(y => y[0]));
    }

    [Fact]
    public void TwinsOfALongVectorAreFoundByTheVerdict()
    {
        var x = LevelSignal.Random(Levels.Range(0, 15), 60, seed: 1);
        var result = x.Spectrum(10).Verify(x);
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.Contains("there are twins", result.Advice);
    }

    [Fact]
    public void LevelsThatTheDataCannotTellApartAreInDoubt()
    {
        var x = LevelSignal.Random(Levels.Of(0, 0.001, 1), 199, seed: 1);
        Assert.Equal(Status.Ambiguous, x.Spectrum(40).Noisy(0.003, seed: 1).Verify(x).Status);
        Assert.Equal(Status.Likely, x.Spectrum(40).Noisy(1e-7, seed: 1).Verify(x).Status);
    }

    [Fact]
    public void ARivalThatMovesSamplesByManyLevelsIsFound()
    {
        // Only here is there room for 1 −4 6 −4 1, which a low band hardly sees.
        double[] samples = [3, 4, 1, 5, 2, .. new double[206]];
        var levels = Levels.Range(0, 7);
        var x = new LevelSignal(levels, samples);
        var rival = new LevelSignal(levels, [4, 0, 7, 1, 3, .. samples[5..]]);
        var sigma = Enumerable.Range(1, 10).Max(m => (x.Spectrum(10)[m] - rival.Spectrum(10)[m]).Magnitude);
        var result = x.Spectrum(10).WithNoise(sigma).Verify(x);
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.Contains(rival, result.Signals);
    }

    [Theory]
    [InlineData("0,1,2", "7.5", "a sum of 7.5, which no 5 samples of the levels 0,1,2 add up to")]
    [InlineData("0,1,2.5", "0.5", "a sum of 0.5, which no 5 samples")]
    [InlineData("0,1,2.5", "12", "a sum of 12, which no 5 samples")]
    public void ASumThatNoSignalHasIsNamed(string text, string sum, string cause)
    {
        var result = WithSum(text, sum).Invert();
        Assert.Equal(Status.Inconsistent, result.Status);
        Assert.Contains(cause, result.Explanation);
    }

    [Fact]
    public void ASumOutOfRangeIsRefused() =>
        Assert.Contains(
            "sum of 16, but 5 samples of the levels 1,2,3 add up to between 5 and 15",
            Assert.Throws<ArgumentException>(() => WithSum("1,2,3", "16").Invert()).Message
        );

    [Theory]
    [InlineData("combinatorial")]
    [InlineData("nonconvex")]
    [InlineData("box")]
    [InlineData("prony")]
    public void AMethodThatNeedsTwoLevelsSaysSo(string name)
    {
        var data = LevelSignal.Random(Three, 11, seed: 1).Spectrum(3);
        var refusal = Assert.Throws<ArgumentException>(() => data.Invert(Catalogue.ByName(name)));
        Assert.StartsWith($"The {name} method needs two levels, and these data have 3.", refusal.Message);
    }

    private static Spectrum WithSum(string text, string sum) =>
        new(5, [new(0, Setting.Number(sum, "sum")), new(1, 0.25)], Convention.Paper, Setting.Levels(text));

    private static void AssertRecovered(LevelSignal x, InversionResult result)
    {
        Assert.True(result.IsConfident, result.ToString());
        Assert.Equal(x, result.Signal);
    }
}
