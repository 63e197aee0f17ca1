using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>The further coefficients that the advice on an ambiguous result names.</summary>
public class SeparationTests
{
    [Fact]
    public void OneCoefficientTellsPentagonsApart()
    {
        // Of length 35, a pentagon is seen only at the multiples of 5.
        var x = BinaryVector.FromOnes(35, [0, 7, 14, 21, 28, 1, 2, 13]);
        Assert.StartsWith("The one coefficient m = 5 would", x.Spectrum(1).Invert().Advice);
    }

    [Fact]
    public void TheNamedCoefficientsSettleTheAnswerAndNoSingleOneWouldInPlaceOfSeveral()
    {
        var sizes = new HashSet<int>();
        foreach (var x in new Omega(18, 9).Samples(30, seed: 1))
        {
            var result = x.Spectrum(1).Invert();
            if (result.Status != Status.Ambiguous)
            {
                continue;
            }

            bool Settles(IEnumerable<Frequency> further) =>
                result.Solutions.All(y => result.Solutions.Count(z => z.Fits(y.Spectrum([0, 1, .. further]))) == 1);

            var named = Separation.Of(result.Data.Problem, result.Solutions).Cover!;
            sizes.Add(named.Count);
            Assert.True(Settles(named));
            Assert.Equal(named.Count == 1, Enumerable.Range(2, 8).Any(m => Settles([m])));
        }

        Assert.Superset(new HashSet<int> { 1, 2 }, sizes);
    }

    [Fact]
    public void TheCoverIsAsSmallAsAnyThatBruteForceFinds()
    {
        const int Every = (1 << 12) - 1;
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            int[] sets = [.. Enumerable.Range(0, 9).Select(_ => random.Next(Every) & random.Next(Every))];
            int Union(IEnumerable<int> chosen) => chosen.Aggregate(0, (sum, i) => sum | sets[i]);
            var all = Union(Enumerable.Range(0, sets.Length));
            var fewest = Enumerable
                .Range(0, 1 << sets.Length)
                .Where(mask => Union(Enumerable.Range(0, sets.Length).Where(i => ((mask >> i) & 1) == 1)) == all)
                .Min(int.PopCount);

            var cover = SetCover.Smallest(Array.ConvertAll(sets, set => (BigInteger)set), all);
            Assert.Equal((all, fewest), (Union(cover), cover.Length));
        }
    }
}
