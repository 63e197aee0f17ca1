namespace BinaryDft.Tests;

public class LineSumsTests
{
    [Theory]
    [InlineData(3, 1)]
    [InlineData(7, 2)]
    [InlineData(17, 4)]
    [InlineData(29, 5)]
    [InlineData(61, 12)]
    public void RecoversUniformBitsFromANarrowBand(int side, int band)
    {
        var image = Uniform(side);
        var data = image.Spectrum(band);

        Assert.Equal(image.Bits, Propose(data));
        Assert.True(double.IsFinite(new LineSums().ExpectedWork(data)));
    }

    [Theory]
    [InlineData(Convention.NumPy)]
    [InlineData(Convention.Mathematica)]
    public void TakesADiscInAnyConventionAndLevels(Convention convention)
    {
        var image = Uniform(23);
        Assert.Equal(
            image.Bits,
            Propose(image.Spectrum(Frequencies.Disc(image.Shape, 7), convention, new Levels(2, -5)).Rounded(digits: 12))
        );
    }

    [Fact]
    public void NeedsNoPopcount()
    {
        var image = new BinaryImage(19, 19, new Omega(19 * 19, 130).Sample(seed: 2));
        Assert.Equal(image.Bits, Propose(image.Spectrum(band: 4).Where(c => !c.IsMean)));
    }

    [Fact]
    public void ALineThatIsCertainHasTheImagesOwnCoefficients()
    {
        // At this precision the lines with two coefficients are on the edge: some are found, and some are not.
        int certain = 0,
            others = 0;
        for (var seed = 0; seed < 6; seed++)
        {
            var image = Uniform(23, seed);
            foreach (var family in LineFamily.Solvable(image.Spectrum(band: 4).Rounded(digits: 7).Problem))
            {
                family.Advance(seed, new WorkMeter(Run.Start()));
                var solved = family.Lines.Where(line => line.Confidence >= LineFamily.Certain).ToArray();
                (certain, others) = (certain + solved.Length, others + family.Lines.Length - solved.Length);
                Assert.All(solved.SelectMany(line => line.Coefficients()), c =>
                    Assert.InRange(
                        (
                            c.Value - Oracle.Coefficient(image.Bits, 23, c.Frequency.K, c.Frequency.L, Convention.Paper)
                        ).Magnitude,
                        0,
                        1e-10
                    )
                );
            }
        }

        Assert.True(certain > 20 && others > 0, $"{certain} certain lines and {others} others");
    }

    [Fact]
    public void ACloseRivalMakesALineDoubtful()
    {
        var line = SpectrumLine.Of(Uniform(3).Spectrum(band: 1).Problem).First();
        line.Consider([new([1, 2, 1], 50), new([2, 3, 2], 49), new([2, 1, 1], 47)]);
        Assert.Equal(3, line.Confidence);
    }

    [Fact]
    public void SymmetricLinesShareOneLattice()
    {
        var families = LineFamily.Solvable(Uniform(101).Spectrum(band: 25).Problem);
        Assert.Equal(102, families.Sum(family => family.Lines.Length));
        Assert.InRange(families.Length, 1, 27);
    }

    [Fact]
    public void EndsAtOnceWhenTheDataAreTooCoarse()
    {
        var data = Uniform(29).Spectrum(band: 5).Rounded(digits: 3);
        var run = Run.Start();

        Assert.Contains("no fit", new LineSums().Propose(data, run).Steps[^1]);
        Assert.InRange(run.Spent, 0, 500_000_000);
        Assert.Equal(double.PositiveInfinity, new LineSums().ExpectedWork(data));
    }

    [Theory]
    [InlineData(9, 9)]
    [InlineData(7, 11)]
    [InlineData(2, 2)]
    public void RefusesOtherShapes(int rows, int columns)
    {
        var data = new BinaryImage(rows, columns, (i, j) => i > j).Spectrum(band: 1);
        Assert.Contains("odd prime", Assert.Throws<ArgumentException>(() => Propose(data)).Message);
        Assert.Equal(double.PositiveInfinity, new LineSums().ExpectedWork(data));
    }

    private static BinaryImage Uniform(int side, int seed = 1) =>
        new(side, side, new Omega(side * side, side * side / 2).Sample(seed));

    private static BinaryVector Propose(Spectrum data) =>
        new LineSums().Propose(data, Run.Start(new RunOptions { Budget = 5_000_000_000 })).Candidates[0];
}
