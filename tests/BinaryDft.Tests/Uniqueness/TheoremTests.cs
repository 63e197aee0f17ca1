using System.Numerics;

namespace BinaryDft.Tests;

public class TheoremTests
{
    public static TheoryData<int> Lengths => [.. Enumerable.Range(2, 17)];

    [Theory]
    [MemberData(nameof(Lengths))]
    public void TheGuaranteedBandIsTheWorstCaseOverEveryVector(int n)
    {
        foreach (var masks in Enumerable.Range(0, 1 << n).GroupBy(int.PopCount))
        {
            Assert.Equal(
                masks.Max(mask => BruteForce.UniqueBand(n, mask)),
                new Omega(n, masks.Key).GuaranteedBand().Band
            );
        }
    }

    /// <summary>
    /// Every vector where the lemmas apply; where it takes a search, one of each set of rotations and complements.
    /// </summary>
    [Theory]
    [MemberData(nameof(Lengths))]
    public void TheUniqueBandOfEveryVectorAgreesWithBruteForce(int n)
    {
        var all = (1 << n) - 1;
        bool IsFirstOfItsKind(int mask) =>
            Enumerable
                .Range(0, n)
                .Select(k => ((mask >> k) | (mask << (n - k))) & all)
                .All(m => m >= mask && (all ^ m) >= mask);
        foreach (var mask in Enumerable.Range(0, 1 << n).Where(mask => n is not (12 or 18) || IsFirstOfItsKind(mask)))
        {
            Assert.Equal(BruteForce.UniqueBand(n, mask), BruteForce.Vector(n, mask).UniqueBand().Band);
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(10)]
    [InlineData(13)]
    [InlineData(14)]
    [InlineData(15)]
    [InlineData(16)]
    public void TheVectorsWithATwinAreCountedExactly(int n)
    {
        foreach (var masks in Enumerable.Range(0, 1 << n).GroupBy(int.PopCount))
        {
            for (var band = 1; band <= n / 2; band++)
            {
                var counts = BruteForce.TwinCounts(n)[band];
                Assert.Equal(masks.Count(mask => counts[mask] > 0), new Omega(n, masks.Key).CountWithTwin(band));
            }
        }
    }

    [Theory]
    [InlineData(15, 7, 3, 1_980)]
    [InlineData(15, 7, 5, 60)]
    [InlineData(33, 16, 3, 820_815_336)]
    [InlineData(33, 16, 11, 2_772)]
    [InlineData(35, 17, 5, 198_442_650)]
    [InlineData(35, 17, 7, 7_014_420)]
    public void PairsOfPolygonsAreCountedExactly(int n, int r, int order, long vectors) =>
        Assert.Equal(new BigInteger(vectors), new Omega(n, r).CountWithPolygonPair(order));

    [Theory]
    [InlineData(10, 1)]
    [InlineData(11, 11)]
    [InlineData(12, 11)]
    [InlineData(13, 13)]
    [InlineData(71, 13)]
    [InlineData(132, 11)]
    public void TheoremTwoAtLength143(int r, int band)
    {
        var needed = new Omega(143, r).GuaranteedBand();
        Assert.Equal(band, needed.Band);
        Assert.Contains("Theorem 2", needed.Reason);
    }

    [Theory]
    [InlineData(21)]
    [InlineData(22)]
    [InlineData(23)]
    [InlineData(24)]
    [InlineData(25)]
    [InlineData(27)]
    [InlineData(30)]
    [InlineData(33)]
    public void SamplesOfLongerVectorsAgreeWithASearchInFloatingPoint(int n)
    {
        foreach (var x in new Omega(n, n / 2).Samples(4, seed: n))
        {
            var unique = x.UniqueBand().Band.Value;
            Assert.InRange(unique, 1, new Omega(n, n / 2).GuaranteedBand().Band.Value);
            foreach (var band in new[] { 1, Math.Max(1, unique - 1), unique }.Distinct())
            {
                var others = x.Spectrum(band)
                    .Neighbours(0)
                    .Neighbours.Select(y => y.Vector)
                    .Where(y => y != x)
                    .ToHashSet();
                Assert.Equal(others, x.Twins(band).Enumerate().ToHashSet());
                Assert.Equal(band == unique, others.Count == 0);
            }
        }
    }

    [Fact]
    public void ModelBHoldsTwoFullTrianglesAndAnEmptyOne()
    {
        Assert.Equal(
            [(3, 1, true), (3, 7, true), (3, 11, false)],
            Models.B.Polygons().Select(p => (p.Order, p.First + 1, p.IsFull))
        );
        Assert.Equal(
            Models.B.Twins(1).Enumerate().ToHashSet(),
            Models.B.PolygonPairs().Select(pair => Models.B.Flip(pair.Vertices)).ToHashSet()
        );
        Assert.Contains("Lemma 2", Models.B.UniqueBand().Reason);
        Assert.Contains("Lemma 1", Models.C.UniqueBand().Reason);
        Assert.Contains("Theorem 1", Models.A.UniqueBand().Reason);
    }

    [Fact]
    public void NonsenseIsRefusedByName()
    {
        Assert.Contains("band", Assert.Throws<ArgumentException>(() => Models.B.Twins(17)).Message);
        Assert.Contains("order", Assert.Throws<ArgumentException>(() => Models.B.Polygons(4)).Message);
        Assert.Contains("30", Assert.Throws<ArgumentException>(() => new Omega(30, 15).CountWithTwin(1)).Message);
        Assert.Contains(
            "lengths",
            Assert.Throws<ArgumentException>(() => Models.A.IsIndistinguishableFrom(Models.B, 1)).Message
        );
    }
}
