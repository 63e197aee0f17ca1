using BinaryDft.Internal.Verdicts;

namespace BinaryDft.Tests;

public class AutoTests
{
    [Theory]
    [InlineData(31, 1, 8, "exhaustive", Status.Unique)]
    [InlineData(61, 1, 17, "lattice", Status.Likely)]
    [InlineData(199, 29, 4, "sequential", Status.Likely)]
    [InlineData(1000, 150, 4, "sequential", Status.Likely)]
    [InlineData(500, 250, 3, "sequential", Status.Unique)]
    public void ChoosesAMethodThatSuitsAUniformVector(int length, int band, int digits, string method, Status status)
    {
        var x = new Omega(length, length / 2).Sample(seed: 1);
        var result = x.Spectrum(band).Rounded(digits).Invert();
        Assert.Equal((x, method, status), (result.Vector, result.Method, result.Status));
        Assert.NotEmpty(result.Steps);
    }

    [Fact]
    public void PulsesAreProvedByACertificate()
    {
        var x = new Omega(999, 400).SamplePulses(8, seed: 1, shortest: 20);
        var result = x.Spectrum(10).Invert();
        Assert.Equal((x, "box", Status.Unique), (result.Vector, result.Method, result.Status));
    }

    [Fact]
    public void TwinsAreListedWithTheBandThatPartsThem()
    {
        var result = Models.B.Spectrum(1).Rounded(8).Invert();
        Assert.Equal((Status.Ambiguous, 3), (result.Status, result.Solutions.Count));
        Assert.Contains(Models.B, result.Solutions);
        Assert.StartsWith("The one coefficient m = 3 ", result.Advice);
    }

    [Fact]
    public void ALongVectorWithAPairOfPolygonsIsNeverLikely()
    {
        var x = new Omega(303, 150).Sample(seed: 1);
        var result = x.Spectrum(2).Verify(x);
        Assert.Equal(Status.Ambiguous, result.Status);
        Assert.Contains(result.Solutions, y => y.DistanceTo(x) == 3);
    }

    [Fact]
    public void HopelessDataEndEarlyWithTheBandNeeded()
    {
        var run = Run.Start(new RunOptions { TimeLimit = TimeSpan.FromMinutes(10) });
        var result = new Omega(199, 99).Sample(seed: 1).Spectrum(1).Invert(new Auto(), run);
        Assert.False(result.IsConfident);
        Assert.Matches("band 3 .* a search may need a wider band", result.Advice);
        Assert.InRange(run.Spent, 1, 1_000_000_000);
    }

    [Fact]
    public void AdviceThatNamesNoBandDoesNotAskForAWiderOne()
    {
        var data = new Omega(199, 99).Sample(seed: 1).Spectrum(5).WithNoise(50);
        Assert.EndsWith("at this precision no band would.", Remedy.ForNoFit(data.Problem));
    }

    [Theory]
    [InlineData(1, 31, 5, Status.Inconsistent)]
    [InlineData(1, 199, 29, Status.NotFound)]
    [InlineData(31, 32, 11, Status.NotFound)]
    public void UnstatedNoiseGivesTheClosestVectorAndItsLevel(int rows, int columns, int band, Status status)
    {
        var x = new Omega(rows * columns, rows * columns / 2).Sample(seed: 2);
        var exact = rows == 1 ? x.Spectrum(band) : new BinaryImage(rows, columns, x).Spectrum(band);
        var result = exact.Noisy(0.01, seed: 1).WithNoise(0).Invert();
        Assert.Equal((x, status), (result.Vector, result.Status));
        Assert.InRange(result.ImpliedNoise!.Value, 0.005, 0.02);
    }

    [Fact]
    public void TakesANoiseLevelForEachCoefficientAndANoisyPopcount()
    {
        var x = new Omega(200, 90).Sample(seed: 3);
        var random = new Random(1);
        var data = new Spectrum(
            200,
            x.Spectrum(40, levels: new Levels(2, 5))
                .Coefficients.Select(c =>
                {
                    var sigma = c.Frequency.M == 0 ? 6 : 0.01 * c.Frequency.M;
                    return c with
                    {
                        Value =
                            c.Value
                            + (
                                sigma
                                * new System.Numerics.Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5)
                                * 3
                            ),
                        Noise = sigma,
                    };
                }),
            Convention.Paper,
            new Levels(2, 5)
        );
        var result = data.Invert();
        Assert.Null(data.Popcount);
        Assert.Equal((x, Status.Likely), (result.Vector, result.Status));
    }

    [Theory]
    [InlineData(2, 0, 1)]
    [InlineData(2, 1, 1)]
    [InlineData(300, 0, 0)]
    [InlineData(300, 300, 2)]
    [InlineData(300, 1, 1)]
    [InlineData(5000, 3, 4)]
    public void ExtremePopcountsAreRecovered(int length, int popcount, int band)
    {
        var x = new Omega(length, popcount).Sample(seed: 1);
        var result = x.Spectrum(band).Invert();
        Assert.Equal((x, true), (result.Vector, result.IsConfident));
    }

    [Fact]
    public void EveryMethodAnswersAStopWithItsBestSoFar()
    {
        var x = new Omega(49, 24).Sample(seed: 1);
        var stopped = new RunOptions { Cancellation = new CancellationToken(true) };
        Assert.All(Catalogue.All, method =>
        {
            var result = (method is LineSums ? new BinaryImage(7, 7, x).Spectrum(1) : x.Spectrum(1)).Invert(
                method,
                stopped
            );
            Assert.Equal((Status.NotFound, 49), (result.Status, result.Vector.Length));
        });
    }
}
