namespace BinaryDft.Tests;

/// <summary>The places where the library departs from the paper's statements; see docs/paper.md.</summary>
public class PaperTests
{
    [Fact]
    public void AKGonHasKVerticesThatAreNOverKApart()
    {
        Assert.Equal([0, 11, 22], Models.B.Polygons(3).First().Vertices);

        // As Definition 4 is worded, a 3-gon is every third bit. Model (b) holds none of those, and yet Fig. 2 shows
        // three.
        Assert.All(Enumerable.Range(0, 3), first =>
            Assert.Equal(2, Models.B.Where((_, i) => i % 3 == first).Distinct().Count())
        );
    }

    [Fact]
    public void LemmaTwoNeedsTheLargestPairNotTheSmallest()
    {
        // The smallest L with a pair of L-gons that is not part of a larger pair; a single bit is a 1-gon, or the lemma
        // could not give L = 1.
        static int AsWorded(BinaryVector x) =>
            x.PolygonPairs().ToList() is var pairs
            && pairs.Count > 0
            && !x.Ones.Any(one =>
                x.Zeros.Any(zero => !pairs.Any(pair => pair.Vertices.Contains(one) && pair.Vertices.Contains(zero)))
            )
                ? pairs.Min(pair => pair.Order)
                : 1;

        var wrong = 0;
        foreach (var mask in Enumerable.Range(0, 1 << 15).Where(mask => int.PopCount(mask) == 7))
        {
            var (x, truth) = (BruteForce.Vector(15, mask), BruteForce.UniqueBand(15, mask));
            var orders = x.PolygonPairs().Select(pair => pair.Order).Distinct().ToList();
            Assert.Equal(truth, orders.SingleOrDefault(1));
            wrong += AsWorded(x) == truth ? 0 : 1;
        }

        Assert.Equal(new Omega(15, 7).CountWithTwin(1), wrong);
        Assert.Equal((1, 3), (AsWorded(Models.B), Models.B.UniqueBand().Band.Value));
    }

    [Fact]
    public void CoefficientNOfAPolygonTurnsNTimesAsFast()
    {
        var triangle = BinaryVector.FromOnes(33, 0, 11, 22);
        var third = triangle.Spectrum(3)[3];
        Assert.Equal(3, third.Magnitude, 1e-14);

        // Its first vertex is at n = 1. As printed, the phase would be that of coefficient 1, a third of this.
        Assert.Equal(3 * Math.Tau / 33, third.Phase, 1e-14);
    }

    [Fact]
    public void TheRunnersUpOfModelA()
    {
        var nearest = Models.A.Spectrum(1).Neighbours(4.2e-4).Neighbours;
        Assert.Equal(15, Models.A.Popcount);
        Assert.Equal([0, 7, 10], nearest.Select(y => y.Vector.DistanceTo(Models.A)));
        Assert.Equal(3.09046e-4, nearest[1].Chi, 1e-9);
        Assert.Equal(4.1863e-4, nearest[2].Chi, 1e-8);
    }

    [Fact]
    public void TheFalseSolutionsOfFigureSixAreModelBs()
    {
        Assert.Equal(0, Models.A.Twins(1).Count);
        Assert.Equal([3, 3], Models.B.Twins(1).Enumerate().Select(y => y.DistanceTo(Models.B)));
    }

    [Fact]
    public void TwinsAtLength35AreNotAsRareAsOneInAHundred() =>
        Assert.Equal(0.0453, new Omega(35, 17).ShareWithTwin(3), 1e-4);

    [Fact]
    public void ElevenGonsMakeTwinsFromPopcountEleven() =>
        Assert.Equal((0, 3), ((int)new Omega(33, 10).CountWithTwin(3), (int)new Omega(33, 11).CountWithTwin(3)));

    [Fact]
    public void TheCostHasASaddlePoint()
    {
        // With every coefficient known, the descent has nowhere to go and reports F of the point itself.
        static double Cost(double first, double second)
        {
            Coefficient[] known = [new(0, first + second), new(1, second - first)];
            var data = new Spectrum(2, known.Select(c => c with { Noise = 1 }), Convention.Paper);
            return new NonConvex { MaxMinima = 1 }
                .Search(data)
                .Minima[0]
                .Cost;
        }

        const double Step = 1e-3;
        Assert.Equal(1.0 / 16, Cost(0.5, 0), 1e-15);
        Assert.Equal(Cost(0.5 - Step, 0), Cost(0.5 + Step, 0), 1e-15);
        Assert.True(Cost(0.5 + Step, 0) < Cost(0.5, 0));
        Assert.True(Math.Min(Cost(0.5, -Step), Cost(0.5, Step)) > Cost(0.5, 0));
    }

    [Fact]
    public void AVectorEightSwapsFromItsGuessIsNotTypicalAtLength199()
    {
        var typical = GuessDistance.Of(new Omega(199, 90), band: 29, samples: 300);
        Assert.Equal(8, Models.Pulses199.DistanceTo(Models.Pulses199.Spectrum(29).Guess()));
        Assert.InRange(typical.Mean, 26, 28);
        Assert.True(typical.Distances.Min() > 14);
    }

    [Fact]
    public void TheoremOneSaysNothingOfRoundedData()
    {
        var fits = new Exhaustive().Propose(Models.A.Spectrum(1).Rounded(3), Run.Start()).Candidates;
        Assert.Contains(Models.A, fits);
        Assert.True(fits.Count > 1);
    }
}
