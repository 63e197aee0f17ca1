namespace BinaryDft.Tests;

public class LevelSignalTests
{
    private static readonly Levels Three = Levels.Of(0, 1, 2);

    [Theory]
    [InlineData("-3,-1,1,3", new[] { 0.0, 1, 2, 3 })]
    [InlineData("2.5,0,1", new[] { 0.0, 2, 5 })]
    [InlineData("0.1,0.2,0.3", new[] { 0.0, 1, 2 })]
    [InlineData("1000.1,1000.2,1000.4", new[] { 0.0, 1, 3 })]
    [InlineData("0,2,6.283", new[] { 0, 1, 3.1415 })]
    public void LevelsAreCountedInTheStepThatTheyShare(string text, double[] heights)
    {
        var alphabet = Setting.Levels(text).Alphabet;
        Assert.Equal(heights, Enumerable.Range(0, alphabet.Count).Select(level => alphabet[level]));
    }

    [Fact]
    public void LevelsAreEqualHoweverTheyWereMade()
    {
        Assert.Equal(Levels.Range(0, 2), Levels.Of(2, 0, 1));
        Assert.Equal(Levels.Binary, Levels.Range(0, 1));
        Assert.Equal(new Levels(1, -1), Levels.Of(1, -1));
        Assert.NotEqual(Three, Levels.Of(0, 1, 3));
        Assert.Equal("Levels { Zero = -1, One = 1 }", new Levels(-1, 1).ToString());
    }

    [Theory]
    [InlineData("0,1,1", "The level 1 is given twice")]
    [InlineData("0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,17", "2 to 16 levels, not 17")]
    [InlineData("0..65536", "at most 65536")]
    [InlineData("3..1", "must rise")]
    [InlineData("0..2.5", "whole number")]
    [InlineData("0,1e-12,1", "too close")]
    [InlineData("7", "two numbers or more")]
    public void BadLevelsAreNamed(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Setting.Levels(text)).Message);

    [Fact]
    public void ASampleThatIsNoLevelIsNamed() =>
        Assert.Contains(
            "index 2 is 1.5",
            Assert.Throws<ArgumentException>(() => new LevelSignal(Three, [0, 2, 1.5])).Message
        );

    [Theory]
    [InlineData("-3,-1,1,3", 1, 31, 5)]
    [InlineData("1,2,4.71828", 1, 400, 150)]
    [InlineData("0..255", 6, 60, 2)]
    public void CoefficientsAreThoseOfTheDefinition(string text, int rows, int length, int band)
    {
        var x = LevelSignal.Random(Setting.Levels(text), rows == 1 ? length : new Shape(rows, length / rows), seed: 1);
        foreach (var convention in Enum.GetValues<Convention>())
        {
            var data = x.Spectrum(band, convention);
            Assert.True(x.Fits(data));
            Assert.All(data.Coefficients, c =>
            {
                var expected = Oracle.Coefficient([.. x], rows, c.Frequency.K, c.Frequency.L, convention);
                Assert.InRange((c.Value - expected).Magnitude, 0, 1e-9);
            });
        }
    }

    [Fact]
    public void LongNumbersAreExact()
    {
        // Coefficient 1 of (a, b, c) is c − (a + b)/2 + i(a − b)√3/2, and √3 is 1.73205080756887729352744634150587…
        var data = new LevelSignal(Levels.Of(-0.1, 0.9, 2.4), [0.9, -0.1, 2.4]).Spectrum(band: 1, digits: 30);
        Assert.Equal("3.2", data.Written(0).Real);
        Assert.Equal("0.866025403784438646763723170753", data.Written(1).Imaginary);
        Assert.Equal(2, data[1].Real);
    }

    [Fact]
    public void TwoLevelsAreBitsAsEver()
    {
        var levels = new Levels(1, -1);
        var x = new LevelSignal(levels, Models.A.Samples(levels));
        var result = x.Spectrum(3).Invert();
        Assert.Equal(Models.A, result.Vector);
        Assert.Equal(x, result.Signal);
        Assert.Equal(Status.Likely, result.Data.Verify(x).Status);
    }

    [Fact]
    public void BitsAndMoreLevelsAreNotMixedUp()
    {
        var data = LevelSignal.Random(Three, 31, seed: 1).Spectrum(8);
        Assert.Contains("Read Signal", Assert.Throws<InvalidOperationException>(() => data.Invert().Vector).Message);
        Assert.Contains("LevelSignal", Assert.Throws<ArgumentException>(() => data.Verify(Models.A)).Message);
        Assert.Contains(
            "LevelSignal",
            Assert.Throws<ArgumentException>(() => Models.A.Spectrum(1, levels: Three)).Message
        );
        Assert.Contains("two levels", Assert.Throws<ArgumentException>(() => data.Guess()).Message);
        Assert.Contains(
            "0..3",
            Assert.Throws<ArgumentException>(() => LevelSignal.Random(Levels.Range(0, 3), 31, 1).Fits(data)).Message
        );
    }

    [Fact]
    public void FilesKeepTheLevelsAndTheSignal()
    {
        using var scratch = new Scratch();
        foreach (var text in new[] { "0,1,2", "0..255", "0,0.3,1", "-3,-1,1,3", "20,100,200", "0..1000" })
        {
            var x = LevelSignal.Random(Setting.Levels(text), new Shape(5, 7), seed: 2);
            var written = SpectrumFile.Format(x.Spectrum(2).Rounded(6));
            Assert.StartsWith($"# binarydft spectrum 2\n# size: 5x7\n# convention: paper\n# levels: {text}\n", written);
            Assert.True(x.Fits(SpectrumFile.Parse(written)));
            foreach (var name in x.Levels.Count > 256 ? ["x.csv", "x.pgm"] : new[] { "x.csv", "x.pgm", "x.png" })
            {
                x.Save(scratch[name]);
                Assert.Equal(x, LevelFile.Load(scratch[name], x.Levels));
            }
        }

        var fine = LevelSignal.Random(Levels.Range(0, 1000), new Shape(2, 2), seed: 1);
        Assert.Contains("too few greys", Assert.Throws<ArgumentException>(() => fine.Save(scratch["y.png"])).Message);
    }

    [Theory]
    [InlineData("0..255", "0 17 255 200", new[] { 0.0, 17, 255, 200 })]
    [InlineData("0,1,2", "0 2 1 1", new[] { 0.0, 2, 1, 1 })]
    [InlineData("0,1,2", "0 255 128 120", new[] { 2.0, 0, 1, 1 })]
    [InlineData("0,0.2,1", "0 255 204 204", new[] { 1, 0, 0.2, 0.2 })]
    public void APicturesGreysMeanWhatItsLevelsSuggest(string text, string greys, double[] expected)
    {
        using var scratch = new Scratch();
        Assert.Equal(expected, LevelFile.Load(scratch.Write("x.pgm", $"P2 2 2 255 {greys}\n"), Setting.Levels(text)));
    }
}
