namespace BinaryDft.Tests;

/// <summary>Files of format 2, as they were first written, must keep opening whole.</summary>
public class VersionTwoTests
{
    private static readonly LevelSignal Uneven = new(Levels.Of(0, 1, 2.5), [0, 2.5, 1, 1, 0, 2.5, 2.5]);
    private static readonly LevelSignal Bytes = new(Levels.Range(0, 255), new Shape(2, 3), [0, 17, 255, 200, 3, 99]);

    private static readonly Dictionary<string, Spectrum> Frozen = new()
    {
        ["long-numbers.csv"] = Models.A.Spectrum(band: 2, digits: 40),
        ["listed-levels.csv"] = Uneven.Spectrum(band: 2, digits: 6),
        ["levels-and-noise.csv"] = Uneven.Spectrum(3, Convention.NumPy).Noisy(0.01, seed: 0),
        ["range-image.csv"] = Bytes.Spectrum(Frequencies.OnePerClass(Bytes.Shape), digits: 30),
    };

    public static TheoryData<string> Names => [.. Frozen.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void SpectraReadAsTheyAlwaysHave(string name)
    {
        var path = Inputs.PathOf("Version2", name);
        var read = SpectrumFile.Load(path);
        Assert.Equal(Frozen[name].Levels, read.Levels);
        Assert.True(read.Problem.IsSameAs(Frozen[name].Problem));
        Assert.Equal(File.ReadAllText(path), SpectrumFile.Format(Frozen[name]));
    }

    [Fact]
    public void SignalsReadAsTheyAlwaysHave()
    {
        Assert.Equal(Uneven, LevelFile.Load(Inputs.PathOf("Version2", "values.txt"), Uneven.Levels));
        foreach (var name in (string[])["bytes.png", "bytes.pgm", "bytes.txt"])
        {
            Assert.Equal(Bytes, LevelFile.Load(Inputs.PathOf("Version2", name), Bytes.Levels));
        }
    }
}
