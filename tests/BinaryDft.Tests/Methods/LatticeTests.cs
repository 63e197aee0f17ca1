using System.Numerics;

namespace BinaryDft.Tests;

public class LatticeTests
{
    private static readonly Lattice Folded = new() { Fold = true };

    [Theory]
    [InlineData(199, 7, true)]
    [InlineData(83, 1, false)]
    [InlineData(31, 1, false)]
    public void FoldsUnlessTheRealPartsSayTooLittleOrTheVectorIsShort(int length, int band, bool folds)
    {
        var x = new Omega(length, length / 2).Sample(seed: 1);
        var proposal = Propose(x.Spectrum(band));

        Assert.Equal([x], proposal.Candidates);
        Assert.Equal(folds, proposal.Steps[0].Contains("folded"));
    }

    [Fact]
    public void FoldsScatteredFrequencies()
    {
        var x = new Omega(331, 165).Sample(seed: 1);
        Frequency[] frequencies = [.. Enumerable.Range(1, 165).Select(m => (Frequency)m)];
        new Random(1).Shuffle(frequencies);
        var result = x.Spectrum([0, .. frequencies[..20]]).Invert();

        Assert.Equal((Status.Likely, "lattice", x), (result.Status, result.Method, result.Vector));
    }

    [Fact]
    public void FoldsEveryLengthInEveryConventionWithOrWithoutThePopcount()
    {
        var random = new Random(3);
        for (var length = 3; length <= 90; length++)
        {
            var x = new Omega(length, random.Next(1 + (length / 4), length - (length / 4))).Sample(length);
            var conventions = Enum.GetValues<Convention>();

            // The divisors leave no twins. They include N/2, whose coefficient is real.
            var frequencies = Frequencies.OnePerClass(length).Union(Frequencies.Band(length, Math.Min(3, length / 2)));
            var data = x.Spectrum(frequencies, conventions[length % conventions.Length], new Levels(-1, 2))
                .Where(c => !c.IsMean || length % 5 > 0)
                .Rounded(digits: 13);
            Assert.Contains(x, Folded.Propose(data, Run.Start(new RunOptions { Budget = 200_000_000 })).Candidates);
        }
    }

    [Theory]
    [InlineData(200, 7)]
    [InlineData(128, 4)]
    public void FoldsAnEvenLength(int length, int band)
    {
        var x = new Omega(length, length / 2).Sample(seed: 3);
        Assert.Contains(x, Folded.Propose(x.Spectrum(band), Run.Start(new() { Budget = 500_000_000 })).Candidates);
    }

    [Theory]
    [InlineData(61, 1)]
    [InlineData(71, 1)]
    [InlineData(101, 3)]
    [InlineData(199, 10)]
    [InlineData(199, 5)]
    [InlineData(307, 12)]
    public void RecoversAnArbitraryVectorFromAFewExactCoefficients(int length, int band)
    {
        var x = new Omega(length, length / 2).Sample(seed: band);
        var data = x.Spectrum(band);
        var run = Run.Start();

        Assert.Equal([x], new Lattice().Propose(data, run).Candidates);
        Assert.InRange(run.Spent / new Lattice().ExpectedWork(data), 0.1, 10);
    }

    [Fact]
    public void RecoversAVectorFromACarelessTransform()
    {
        // The angle is not reduced and the sum is not compensated, so the error is many times that of a careful DFT.
        var x = new Omega(101, 50).Sample(seed: 4);
        var sums = Enumerable
            .Range(0, 4)
            .Select(m => new Coefficient(
                m,
                x.Ones.Aggregate(Complex.Zero, (sum, i) =>
                    sum + Complex.FromPolarCoordinates(1, 2 * Math.PI * m * (i + 1) / 101)
                )
            ));
        AssertFinds(x, new Spectrum(101, sums, Convention.Paper));
    }

    [Fact]
    public void AllowsForErrorsWellAboveThoseOfACarefulTransform()
    {
        var x = new Omega(67, 33).Sample(seed: 2);
        var off = x.Spectrum(band: 1)
            .Coefficients.Select(c => c.IsMean ? c : c with { Value = c.Value + new Complex(8e-15, -8e-15) });
        AssertFinds(x, new Spectrum(67, off, Convention.Paper));
    }

    [Theory]
    [InlineData(Convention.Paper)]
    [InlineData(Convention.NumPy)]
    [InlineData(Convention.Mathematica)]
    public void TakesAnyFrequenciesConventionAndLevels(Convention convention)
    {
        var x = new Omega(64, 20).Sample(seed: 1);
        AssertFinds(x, x.Spectrum([0, 5, 11, 18, 32], convention, new Levels(3, -1)).Rounded(digits: 7));
    }

    [Fact]
    public void WeighsEachCoefficientByItsOwnNoise()
    {
        var x = new Omega(59, 29).Sample(seed: 5);
        var mixed = x.Spectrum([0, 1, 2])
            .Noisy(1e-6, seed: 1)
            .Coefficients.Concat(x.Spectrum([9, 17, 23]).Noisy(0.1, seed: 2).Coefficients);
        AssertFinds(x, new Spectrum(59, mixed, Convention.Paper));
    }

    [Fact]
    public void NeedsNoExactPopcount()
    {
        var x = new Omega(53, 19).Sample(seed: 6);
        var others = x.Spectrum([1, 2]).Rounded(digits: 9);
        AssertFinds(x, others);
        AssertFinds(
            x,
            new Spectrum(53, others.Coefficients.Append(new Coefficient(0, 20.3) { Noise = 1.5 }), Convention.Paper)
        );
    }

    [Theory]
    [InlineData(7, 11, 1)]
    [InlineData(8, 6, 2)]
    public void RecoversASmallImage(int rows, int columns, int band)
    {
        var image = new BinaryImage(rows, columns, new Omega(rows * columns, rows * columns / 2).Sample(seed: 7));
        AssertFinds(image.Bits, image.Spectrum(band));
    }

    [Fact]
    public void FindsAFitAtEverySmallLengthAndPopcount()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 300; trial++)
        {
            var length = random.Next(2, 37);
            var x = new Omega(length, random.Next(length + 1)).Sample(trial);
            var (band, digits) = (random.Next(Math.Min(3, length / 2) + 1), random.Next(2, 16));
            var found = Propose(x.Spectrum(band).Rounded(digits)).Candidates[0];

            Assert.Equal(x.Popcount, found.Popcount);
            Assert.All(Enumerable.Range(1, band), m =>
                Assert.InRange(
                    (Oracle.Coefficient(x, m) - Oracle.Coefficient(found, m)).Magnitude,
                    0,
                    1e-12 + (20 * Math.Pow(10, 1 - digits))
                )
            );
        }
    }

    [Fact]
    public void ListsTheTwinsThatItMeets()
    {
        var found = Propose(Models.B.Spectrum(band: 1)).Candidates;
        Assert.Equal(3, found.Count);
        Assert.Contains(Models.B, found);
    }

    [Fact]
    public void EndsByItselfWithTheTrueVectorWhenNoiseWasNotStated()
    {
        var x = new Omega(61, 30).Sample(seed: 9);
        var run = Run.Start(new RunOptions { Budget = 1_000_000_000 });

        Assert.Equal([x], new Lattice().Propose(x.Spectrum(band: 4).Noisy(1e-7, seed: 1).WithNoise(0), run).Candidates);
        Assert.False(run.ShouldStop);
    }

    [Fact]
    public void ABudgetEndsAHopelessSearchAtTheSamePointEveryTime()
    {
        const long Budget = 150_000_000;
        var data = new Omega(131, 65).Sample(seed: 1).Spectrum(band: 1);
        Run first = Run.Start(new RunOptions { Budget = Budget }),
            second = Run.Start(new RunOptions { Budget = Budget });

        Assert.Equal(new Lattice().Propose(data, first).Candidates, new Lattice().Propose(data, second).Candidates);
        Assert.Equal(first.Spent, second.Spent);
        Assert.InRange(first.Spent, Budget, 1.2 * Budget);
        Assert.Equal(double.PositiveInfinity, new Lattice().ExpectedWork(data));
    }

    [Fact]
    public void ACancelledRunReturnsTheGuess()
    {
        var data = new Omega(199, 99).Sample(seed: 1).Spectrum(band: 8);
        Assert.Equal(
            [data.Guess()],
            Propose(data, new RunOptions { Cancellation = new CancellationToken(canceled: true) }).Candidates
        );
    }

    [Fact]
    public void RefusesWhatItCannotHold()
    {
        Assert.Contains(
            "up to 512 bits",
            Assert.Throws<ArgumentException>(() => Propose(new Omega(1025, 9).Sample(1).Spectrum(band: 3))).Message
        );
        var small = new RunOptions { MemoryLimit = 1 << 20 };
        Assert.Contains(
            "memory limit",
            Assert
                .Throws<ArgumentException>(() => Propose(new Omega(199, 9).Sample(1).Spectrum(band: 3), small))
                .Message
        );
        var image = new BinaryImage(5, 5, (i, j) => i > j).Spectrum(band: 1);
        Assert.Contains("Only a vector", Assert.Throws<ArgumentException>(() => image.Invert(Folded)).Message);
        Assert.Contains("block size", Assert.Throws<ArgumentException>(() => new Lattice { MaxBlockSize = 1 }).Message);
    }

    private static Proposal Propose(Spectrum data, RunOptions options = null) =>
        new Lattice().Propose(data, Run.Start(options ?? new RunOptions { Budget = 2_000_000_000 }));

    private static void AssertFinds(BinaryVector x, Spectrum data) => Assert.Contains(x, Propose(data).Candidates);
}
