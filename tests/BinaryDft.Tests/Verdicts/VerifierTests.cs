namespace BinaryDft.Tests;

public class VerifierTests
{
    [Fact]
    public void AVectorThatDoesNotFitIsRejected()
    {
        var result = Models.A.Spectrum(1).Rounded(8).Verify(Models.A.Rotate(1));
        Assert.Equal(Status.NotFound, result.Status);
        Assert.Empty(result.Solutions);
        Assert.Equal(Models.A.Chi(Models.A.Rotate(1), band: 1), result.Residual, 1e-6);
    }

    [Fact]
    public void TheTrueVectorOfPreciseDataIsLikely() =>
        Assert.Equal(Status.Likely, Models.A.Spectrum(1).Rounded(8).Verify(Models.A).Status);

    [Fact]
    public void AFewOnesInALongEvenVectorAreNoChanceFit()
    {
        var x = new Omega(100_000, 8).Sample(seed: 1);
        Assert.InRange(x.Spectrum(16).Log10ChanceFits(), double.NegativeInfinity, -3);
    }

    [Fact]
    public void APrimeLengthAloneEarnsNoConfidence()
    {
        var x = new Omega(199, 99).Sample(seed: 1);
        var result = x.Spectrum(1).Verify(x);
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.InRange(x.Spectrum(1).Log10ChanceFits(), 25, 34);
        Assert.Contains("band 3", result.Advice);
    }

    [Theory]
    [InlineData(19, 1, 1, 0)]
    [InlineData(19, 2, 17, 0.1)]
    [InlineData(18, 2, 17, 0.1)]
    public void ChanceFitsAreCloseToTheTrueCount(int length, int band, int digits, double noise)
    {
        var omega = new Omega(length, 9);
        var problems = omega
            .Samples(4, seed: 1)
            .Select(x => x.Spectrum(band).Noisy(noise, seed: 2).Rounded(digits))
            .ToList();
        var counted = problems.Sum(data => omega.Enumerate().Count(y => y.Fits(data)) - 1);
        Assert.InRange(problems.Sum(data => Math.Pow(10, data.Log10ChanceFits())) / counted, 0.5, 2);
    }

    [Fact]
    public void ALocalPatternThatTheBandCannotSeeIsARival()
    {
        // Thue–Morse against its complement: the two agree in their first three moments.
        var x = BinaryVector.Parse("01101001".PadRight(1009, '0'));
        var data = x.Spectrum(8).WithNoise(0.01);
        var result = data.Verify(x);
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.Contains(BinaryVector.Parse("10010110".PadRight(1009, '0')), result.Solutions);
    }

    [Fact]
    public void FarApartEdgesThatMoveTogetherAreARival()
    {
        var x = BinaryVector.FromOnes(199, Enumerable.Range(0, 99));
        Assert.Contains(x.Flip(98, 99, 0, 198), x.Spectrum(1).WithTolerance(0.07).Verify(x).Solutions);
    }

    [Fact]
    public void NearbySwapsMissNoSingleSwapThatFits()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var x = new Omega(24, 9).Sample(seed);
            var data = (
                seed % 2 == 0 ? x.Spectrum(2) : new BinaryImage(4, 6, x).Spectrum([new(0, 0), new(1, 0), new(1, 1)])
            ).Noisy(0.06, seed);
            var met = new NearbySwaps(data.Problem, x, double.PositiveInfinity)
                .Neighbours(Run.Start())
                .Cast<BinaryVector>()
                .ToHashSet();
            Assert.Subset(
                met,
                (from one in x.Ones from zero in x.Zeros select x.Flip(one, zero))
                    .Where(y => y.Fits(data))
                    .ToHashSet()
            );
        }
    }

    [Fact]
    public void UnderNoiseAFarLessLikelyNeighbourGivesWayToTheTruth()
    {
        var x = new Omega(499, 249).Sample(seed: 5);
        var data = x.Spectrum(150).Noisy(1, seed: 5);
        var edge = Enumerable.Range(0, 498).First(i => x[i] != x[i + 1]);
        Assert.True(x.Flip(edge, edge + 1).Fits(data));
        Assert.Equal(x, data.Verify(x.Flip(edge, edge + 1)).Vector);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ANoisyPopcountBesideRoundedValuesLeavesTheCompleteSearchComplete(int band)
    {
        var rounded = BinaryVector.Parse("1011001110").Spectrum(band).Rounded(1);
        var data = new Spectrum(
            10,
            rounded.Coefficients.Select(c => c.IsMean ? c with { Value = 6.9, Noise = 0.4 } : c),
            Convention.Paper
        );
        var fits = Oracle.AllVectors(10).Where(y => y.Fits(data)).ToHashSet();

        var found = new Exhaustive().Propose(data, Run.Start()).Candidates;
        Assert.Subset(fits, found.ToHashSet());
        Assert.Equal(Math.Min(fits.Count, Candidates.Most), found.Count);
    }

    [Fact]
    public void AChangeAlongOneColumnOfAnImageIsARival()
    {
        // Every frequency across is known, but down a column only up to 3, which a pair of squares escapes.
        var random = new Random(1);
        var image = new BinaryImage(16, 7, (row, column) =>
            column == 2 && row % 2 == 0 ? row % 4 == 0 : random.Next(2) == 0
        );
        var rival = image.Bits.Flip(Enumerable.Range(0, 8).Select(i => (2 * i * 7) + 2));
        var noisy = image.Spectrum(4).Noisy(0.001, seed: 1);
        var data = new Spectrum(
            image.Shape,
            noisy.Coefficients.Select(c => Math.Abs(c.Frequency.K) == 4 ? c with { Noise = 20 } : c),
            Convention.Paper
        );

        Assert.Contains(rival, LineRivals.Of(data.Problem, image.Bits, 14, Run.Start()).Images);
        Assert.Equal(Status.Ambiguous, data.Verify(image.Bits).Status);
    }

    [Fact]
    public void APeriodicPatternIsNotLikelyFromCoarseDataThatAnotherMatches()
    {
        static BinaryVector Repeat(string period) => BinaryVector.Parse(string.Concat(Enumerable.Repeat(period, 23)));

        // Within each period they differ by a triangle, which the one harmonic in the band does not see.
        var (x, rival) = (Repeat("100000001"), Repeat("110010011"));
        var data = x.Spectrum(23).Where(c => c.Frequency.M > 0).WithNoise(0.01);

        Assert.InRange(data.Log10ChanceFits(), double.NegativeInfinity, -10);
        Assert.Equal(Status.Ambiguous, data.Verify(x).Status);
        Assert.True(rival.Fits(data));
    }

    [Fact]
    public void OfPicturesThatAllFitTheSmoothOneIsReturned()
    {
        var (image, blur) = (Pictures.Code(80, 13, 5, seed: 1), Blur.Gaussian(3));
        var result = blur.Spectrum(blur.Apply(image, 0.002, seed: 1), 0.002).Invert();
        Assert.Equal((Status.Ambiguous, image), (result.Status, result.Image));
        Assert.Equal(result.Vector, result.Solutions[0]);
    }

    [Fact]
    public void AFractionalPopcountFitsNothing()
    {
        var data = new Spectrum(31, Models.A.Spectrum(5, Convention.MathNet).Coefficients, Convention.NumPy);
        var result = data.Verify(Models.A);
        Assert.Equal(Status.Inconsistent, result.Status);
        Assert.Contains("convention", result.Advice);
    }

    [Fact]
    public void ACancelledVerdictIsNeverLikely() =>
        Assert.Equal(
            Status.Ambiguous,
            Models.A.Spectrum(3).Verify(Models.A, new RunOptions { Cancellation = new CancellationToken(true) }).Status
        );

    [Theory]
    [InlineData(1100, Status.Likely)]
    [InlineData(900, Status.Ambiguous)]
    public void ARivalCountsUnlessItIsAThousandTimesLessLikely(double odds, Status status)
    {
        // Of length 2, the vectors 01 and 10 have the coefficients +1 and −1. From +1, the second is χ² = 4/σ² away.
        var sigma = Math.Sqrt(4 / (2 * Math.Log(odds)));
        var data = new Spectrum(2, [new(0, 1), new(1, 1) { Noise = sigma }], Convention.Paper);

        var result = data.Invert();
        Assert.Equal((status, "01", 2), (result.Status, result.Vector.ToString(), result.Solutions.Count));
    }

    [Fact]
    public void AProofAboutOtherDataProvesNothing()
    {
        for (var seed = 0; seed < 5; seed++)
        {
            // Many vectors fit the noisy data, and just one fits when the noise is said to be tiny.
            var data = new Omega(31, 15).Sample(seed).Spectrum(1).WithNoise(0.01);
            Assert.Equal(Status.Ambiguous, data.Invert(new Handing(other => other.WithNoise(1e-7))).Status);
            Assert.NotEqual(
                Status.Inconsistent,
                data.Noisy(0.01, seed).Invert(new Handing(other => other.WithNoise(0))).Status
            );
            Assert.Equal(
                Status.Unique,
                data.WithNoise(1e-9).Invert(new Handing(other => other.Where(_ => true))).Status
            );
        }
    }

    /// <summary>A user's method that hands on what a complete search made of changed data.</summary>
    private sealed class Handing(Func<Spectrum, Spectrum> change) : IInversionMethod
    {
        public string Name => "handing";

        public Proposal Propose(Spectrum data, Run run) => new Exhaustive().Propose(change(data), run);
    }
}
