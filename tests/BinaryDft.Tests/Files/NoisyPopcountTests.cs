namespace BinaryDft.Tests;

public class NoisyPopcountTests
{
    private const string Table = "# length: 240\n# convention: numpy\nm,re,im\n0,130,0\n1,-0.58,-1.5\n";

    [Theory]
    [InlineData("", false)]
    [InlineData("# popcount: exact\n", true)]
    [InlineData("# binarydft spectrum 1\n", true)]
    [InlineData("# binarydft spectrum 1\n# popcount: noisy\n", false)]
    public void AStatedNoiseCoversCoefficientZeroUnlessTheHeaderSparesIt(string header, bool isExact)
    {
        Spectrum[] routes =
        [
            SpectrumFile.Parse($"{header}# noise: 0.5\n{Table}"),
            SpectrumFile.Parse(header + Table, new ReadOptions { Noise = 0.5 }),
            SpectrumFile.Parse(header + Table).WithNoise(0.5),
        ];
        foreach (var data in routes)
        {
            Assert.Equal(isExact ? 130 : null, data.Popcount);
            Assert.Equal(isExact, data.Where(_ => true).WithDigits(2).PopcountIsAssumedExact);
            Assert.Equal(data.Coefficients, SpectrumFile.Parse(SpectrumFile.Format(data)).Coefficients);
        }
    }

    [Fact]
    public void ANoisyCoefficientZeroMayBeRoundedLikeTheOthers() =>
        Assert.Equal(5, SpectrumFile.Parse($"# noise: 0.5\n{Table}").Coefficients[0].RealBound);
}
