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
            var schedule = new LineSchedule(image.Spectrum(band: 4).Rounded(digits: 7).Problem, fold: seed % 2 == 1);
            foreach (var family in schedule.Open())
            {
                family.Advance(seed, new WorkMeter(Run.Start()));
                var solved = family.Lines.Where(line => line.Confidence >= SpectrumLine.Certain).ToArray();
                (certain, others) = (certain + solved.Length, others + family.Lines.Length - solved.Length);
                Assert.All(solved.SelectMany(line => line.Coefficients(image.Shape)), c =>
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
        var line = LineFinder.LinesOf(Uniform(3).Spectrum(band: 1).Problem)[0];
        line.Consider([new([1, 2, 1], 50), new([2, 3, 2], 49), new([2, 1, 1], 47)]);
        Assert.Equal(3, line.Confidence);
    }

    [Fact]
    public void SymmetricLinesShareOneLattice()
    {
        var families = new LineSchedule(Uniform(101).Spectrum(band: 25).Problem).Open();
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
    [InlineData(1, 61, "composite")]
    [InlineData(1, 2048, "there are 1024")]
    [InlineData(521, 521, "there are 520")]
    public void RefusesWhatHasNoLinesOrTooLongOnes(int rows, int columns, string reason)
    {
        var data = new BinaryImage(rows, columns, (i, j) => i >= j).Spectrum(band: 1);
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Propose(data)).Message);
        Assert.Equal(double.PositiveInfinity, new LineSums().ExpectedWork(data));
    }

    [Theory]
    [InlineData(30, 30)]
    [InlineData(30, 40)]
    [InlineData(32, 32)]
    [InlineData(18, 27)]
    [InlineData(1, 210)]
    public void OneCoefficientOfEachClassGivesASignalOfAnySize(int rows, int columns)
    {
        var image = Pictures.Uniform(rows, columns, seed: 1);
        var result = image.Spectrum(Frequencies.OnePerClass(image.Shape), Convention.NumPy).Invert();

        Assert.Equal((Status.Likely, "linesums"), (result.Status, result.Method));
        Assert.Equal(image, result.Image);
    }

    [Fact]
    public void SolvesEverySmallSizeFromAnyMemberOfEachClass()
    {
        var random = new Random(5);
        for (var rows = 2; rows <= 9; rows++)
        {
            for (var columns = 2; columns <= 10; columns++)
            {
                var image = Pictures.Uniform(rows, columns, seed: rows + columns);
                var frequencies = Frequencies
                    .OnePerClass(image.Shape)
                    .Select(f => SpectrumLine.Multiple(image.Shape, f, random.GetItems([1, 11, 13, 17, 19], 1)[0]));
                Assert.Equal(image.Bits, Propose(image.Spectrum(frequencies)));
            }
        }
    }

    [Fact]
    public void TheLeastSetHasOneFrequencyForEachCyclicSubgroup()
    {
        foreach (var (rows, columns) in new[] { (1, 36), (6, 4), (7, 7), (12, 18) })
        {
            string Subgroup(int k, int l) =>
                string.Join(
                    ' ',
                    Enumerable.Range(0, rows * columns).Select(t => (t * k % rows, t * l % columns)).Distinct().Order()
                );
            var all = Enumerable.Range(0, rows * columns).Select(bin => Subgroup(bin / columns, bin % columns));
            var chosen = Frequencies.OnePerClass(new Shape(rows, columns)).Select(f => Subgroup(f.K + rows, f.L));
            Assert.Equal(all.Distinct().Order(), chosen.Order());
        }
    }

    [Fact]
    public void APictureMayHoldItsEnergyWhereNoCoefficientIsKnown()
    {
        // Stripes of frequency (7, 7), in the class whose known member is (1, 1).
        var image = new BinaryImage(30, 30, (i, j) => (7 * (i + j) % 30 < 15) != ((i * j) + i == 12));
        Assert.Equal(image.Bits, Propose(image.Spectrum(Frequencies.OnePerClass(image.Shape))));
    }

    [Fact]
    public void FurtherCoefficientsMakeUpForFewerDigits()
    {
        var image = Uniform(30);
        var least = Frequencies.OnePerClass(image.Shape);
        var more = least.Union(least.Select(f => SpectrumLine.Multiple(image.Shape, f, 7)));

        Assert.NotEqual(image.Bits, Propose(image.Spectrum(least).Rounded(digits: 3)));
        Assert.Equal(image.Bits, Propose(image.Spectrum(more).Rounded(digits: 3)));
    }

    [Fact]
    public void ALineWithNoCoefficientInOneOfItsClassesIsNotTried()
    {
        // Nothing tells the sums of such a line from those that differ in that class alone.
        Assert.Equal(double.PositiveInfinity, new LineSums().ExpectedWork(Uniform(30).Spectrum(band: 7)));
    }

    [Fact]
    public void NearTheEdgeOfTheirDigitsTheLeastSetsAreNeverConfidentlyWrong()
    {
        var random = new Random(7);
        var results = Enumerable
            .Range(0, 60)
            .Select(seed => Pictures.Uniform(random.Next(4, 13), random.Next(8, 15), seed))
            .Select(image =>
            {
                var data = image.Spectrum(Frequencies.OnePerClass(image.Shape), digits: random.Next(1, 6));
                return (image, result: data.Invert(new LineSums(), new RunOptions { Budget = 30_000_000 }));
            })
            .ToLookup(pair => pair.result.IsConfident);

        Assert.All(results[true], pair => Assert.Equal(pair.image, pair.result.Image));
        Assert.InRange(results[true].Count(), 10, 55);
    }

    [Fact]
    public void FoldedLinesTakeAFractionOfTheWork()
    {
        var image = Uniform(83);
        var data = image.Spectrum(band: 15);
        long Work(bool fold)
        {
            var run = Run.Start();
            Assert.Equal(
                [image.Bits],
                new LineSums { Fold = fold }
                    .Propose(data, run)
                    .Candidates
            );
            return run.Spent;
        }

        Assert.True(Work(fold: true) < 0.6 * Work(fold: false));
    }

    private static BinaryImage Uniform(int side, int seed = 1) =>
        new(side, side, new Omega(side * side, side * side / 2).Sample(seed));

    private static BinaryVector Propose(Spectrum data) =>
        new LineSums().Propose(data, Run.Start(new RunOptions { Budget = 5_000_000_000 })).Candidates[0];
}
