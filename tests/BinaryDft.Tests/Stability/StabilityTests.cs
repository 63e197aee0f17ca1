using System.Globalization;

namespace BinaryDft.Tests;

public class StabilityTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3.5)]
    [InlineData(double.PositiveInfinity)]
    public void NeighboursAreAllTheVectorsWithinTheRadius(double norm)
    {
        var data = new Omega(14, 6)
            .Sample(seed: 3)
            .Spectrum(3, Convention.MathNet, new Levels(-1, 2))
            .Noisy(0.1, seed: 1);
        var expected = new Omega(14, 6).Enumerate().Where(y => y.Chi(data, norm) <= 1.1).ToHashSet();
        var found = data.Neighbours(1.1, norm);
        Assert.True(found.IsComplete && expected.Count > 5);
        Assert.Equal(expected, found.Neighbours.Select(y => y.Vector).ToHashSet());
        Assert.All(found.Neighbours, y => Assert.Equal(y.Vector.Chi(data, norm), y.Chi, 1e-12));

        var nearest = data.Neighbours(1.1, norm, most: 5);
        Assert.False(nearest.IsComplete);
        Assert.Equal(found.Neighbours.Take(5), nearest.Neighbours);
    }

    [Fact]
    public void KappaAgreesWithEnumeration()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var n = random.Next(2, 14);
            var (omega, band) = (new Omega(n, random.Next(1, n)), random.Next(1, (n / 2) + 1));
            var x = omega.Sample(trial);
            var data = x.Spectrum(band);
            Assert.Equal(
                omega.Enumerate().Where(y => y != x).Min(y => y.Chi(data)),
                x.NearestNeighbour(band).Chi,
                1e-12
            );
        }
    }

    [Fact]
    public void WhatIsOutOfReachIsNull()
    {
        var analysis = Analysis.Of(Models.Pulses199, KnownFrequencies.Band(199, 1));
        Assert.Equal((0, 1), (analysis.Twins.Count.Value, analysis.UniqueBand.Band.Value));
        Assert.Null(analysis.Nearest);
        Assert.False(Models.Pulses199.Spectrum(1).Neighbours(1e-6).IsComplete);
        Assert.Null(BinaryVector.Parse("0000").NearestNeighbour(1));
    }

    [Fact]
    public void TheStatisticsOfLength35AgreeWithAnIndependentSample()
    {
        var point = KappaSweep.Of([new Omega(35, 15)], [3], samples: 200).Points[0];
        Assert.Equal(0.094, point.Mean, 3 * point.MeanError);
        Assert.Equal(0.035, point.Deviation, 3 * point.DeviationError);
        Assert.Equal(point.Omega.ShareWithTwin(3), point.Probability(0), 3 * point.ProbabilityError(0));
        Assert.InRange(point.MeanError, 0.002, 0.003);
    }

    [Fact]
    public void StatisticsFollowTheirDefinitions()
    {
        var point = new KappaStatistics(new Omega(9, 4), KnownFrequencies.Band(9, 1), 0, [0, 0, 3, 5]);
        Assert.Equal(
            (2, Math.Sqrt(4.5), 2 - (2 * Math.Sqrt(4.5))),
            (point.Mean, point.Deviation, point.ConfidenceRadius)
        );
        Assert.Equal((0.5, 0.75, 0.25), (point.Probability(0), point.Probability(3), point.ProbabilityError(0)));
        Assert.Equal(1.5, point.PrecisionNeeded(0.5).Tolerance);
        Assert.Null(point.PrecisionNeeded(0.75).Digits);
    }

    [Fact]
    public void ASweepIsTheSamplesInOrderAndABudgetCutsItToTheSamePrefix()
    {
        KappaSweep Sweep(int samples, long? budget) =>
            KappaSweep.Of(
                [new Omega(17, 8), new Omega(19, 5)],
                [1, 2],
                samples,
                new RunOptions { Seed = 7, Budget = budget }
            );
        var (whole, cut) = (Sweep(10, null), Sweep(100_000, 5_000_000));
        Assert.Equal((true, false), (whole.IsComplete, cut.IsComplete));
        Assert.Equal(
            new Omega(19, 5).Samples(10, seed: 7).Select(x => x.NearestNeighbour(2).Chi),
            whole[new Omega(19, 5), 2].Kappas
        );
        Assert.Equal(whole.Points[0].Kappas, cut.Points[0].Kappas.Take(10));
        Assert.Equal(cut.Points[3].Kappas, Sweep(100_000, 5_000_000).Points[3].Kappas);
    }

    [Fact]
    public void ASweepSavesAsCsvInAnyCulture()
    {
        var (sweep, path, culture) = (
            KappaSweep.Of([new Omega(15, 7)], [1, 3], samples: 20),
            Path.GetTempFileName(),
            CultureInfo.CurrentCulture
        );
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
            sweep.Save(path, [0.05]);
            var (lines, point) = (File.ReadAllLines(path), sweep.Points[1]);
            Assert.Equal(
                "length,popcount,band,samples,mean,mean_error,deviation,deviation_error,p_0.05,p_0.05_error",
                lines[0]
            );
            Assert.Equal(
                [
                    15,
                    7,
                    3,
                    20,
                    point.Mean,
                    point.MeanError,
                    point.Deviation,
                    point.DeviationError,
                    point.Probability(0.05),
                    point.ProbabilityError(0.05),
                ],
                lines[2].Split(',').Select(field => double.Parse(field, CultureInfo.InvariantCulture))
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            File.Delete(path);
        }
    }

    [Fact]
    public void ACancelledSweepReturnsWhatItHas()
    {
        var sweep = KappaSweep.Of(
            [new Omega(31, 15)],
            [1],
            1000,
            new RunOptions { Cancellation = new CancellationToken(canceled: true) }
        );
        Assert.False(sweep.IsComplete);
        Assert.Empty(sweep.Points[0].Kappas);
    }

    [Fact]
    public void TheDigitsAndNoiseAskedForAreEnough()
    {
        foreach (var (seed, x) in new Omega(23, 11).Samples(20, seed: 1).Index())
        {
            var needed = x.PrecisionNeeded(2);
            Assert.InRange(needed.Digits.Value, 2, 4);
            Assert.Equal(
                [x],
                new Exhaustive().Propose(x.Spectrum(2).Rounded(needed.Digits.Value), Run.Start()).Candidates
            );
            Assert.Equal(
                x,
                x.Spectrum(2).Noisy(needed.Noise, seed).Neighbours(needed.Tolerance).Neighbours.Single().Vector
            );
        }

        Assert.Null(Models.B.PrecisionNeeded(2).Digits);
    }
}
