namespace BinaryDft.Tests;

public class ImageDecoderTests
{
    [Theory]
    [InlineData(199, 199, 57)]
    [InlineData(17, 17, 4)]
    [InlineData(40, 64, 16)]
    [InlineData(12, 90, 20)]
    [InlineData(90, 12, 20)]
    [InlineData(2, 150, 30)]
    [InlineData(150, 1, 40)]
    public void UniformBitsComeBackFromUnderHalfTheSpectrumOrSo(int rows, int columns, int band)
    {
        var image = Pictures.Uniform(rows, columns, seed: 1);
        Assert.Equal(image.Bits, Propose(image.Spectrum(band).Rounded(8)).Candidates[0]);
    }

    [Fact]
    public void ItTakesADiscNoiseAMissingPopcountAndFewOnes()
    {
        var (even, sparse) = (
            Pictures.Uniform(50, 50, seed: 2),
            new BinaryImage(50, 50, new Omega(2500, 250).Sample(seed: 2))
        );
        Assert.Equal(
            even.Bits,
            Propose(
                even.Spectrum(Frequencies.Disc(even.Shape, 19).Skip(1), Convention.NumPy).Noisy(0.3, seed: 1)
            ).Candidates[0]
        );
        Assert.Equal(sparse.Bits, Propose(sparse.Spectrum(12)).Candidates[0]);
    }

    [Fact]
    public void ItSaysAtOnceWhenTheBandIsTooNarrow()
    {
        var (data, run) = (Pictures.Uniform(64, 64, seed: 1).Spectrum(6), Run.Start());
        var proposal = ImageDecoder.Propose(data.Problem, run);
        Assert.Contains("cannot start", proposal.Steps[0]);
        Assert.Equal(data.Guess(), proposal.Candidates[0]);
        Assert.InRange(run.Spent, 1, 50_000_000);
    }

    [Fact]
    public void ItStopsAtItsLimits()
    {
        var data = Pictures.Uniform(29, 29, seed: 1).Spectrum(6);
        Assert.Contains("found no image", Propose(data, new RunOptions { Budget = 100_000_000 }).Steps[0]);
        Assert.Contains(
            "stopped",
            Propose(data, new RunOptions { Cancellation = new CancellationToken(canceled: true) }).Steps[0]
        );
    }

    private static Proposal Propose(Spectrum data, RunOptions options = null) =>
        ImageDecoder.Propose(data.Problem, Run.Start(options ?? new RunOptions { Budget = 2_000_000_000 }));
}
