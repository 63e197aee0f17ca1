namespace BinaryDft.Tests;

public class MatcherTests
{
    [Theory]
    [InlineData(1, 0.001)]
    [InlineData(2, 0.02)]
    [InlineData(3, 0.1)]
    [InlineData(4, 0.25)]
    [InlineData(6, 0.7)]
    [InlineData(2, 0.5)]
    [InlineData(11, 2.2)]
    public void VisitsEachPairWithinTheRadiusOnce(int dimensions, double radius)
    {
        var (left, right, pairs) = Lists(dimensions);
        var visited = new List<(int, int)>();
        Assert.True(Matcher.Match(left, right, radius, Run.Start(), (a, b, _) =>
            {
                visited.Add((Mask(a), Mask(b)));
                return radius;
            }));

        var expected = pairs.Where(p => p.Distance <= radius).Select(p => (p.Left, p.Right)).Order().ToList();
        Assert.NotEmpty(expected);
        Assert.Equal(expected, visited.Order());
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    public void AShrinkingRadiusEndsOnTheNearestPair(int dimensions)
    {
        var (left, right, pairs) = Lists(dimensions);
        var nearest = double.PositiveInfinity;
        Matcher.Match(left, right, nearest, Run.Start(), (_, _, distance) => nearest = distance);
        Assert.Equal(pairs.Min(p => p.Distance), nearest, 1e-12);
    }

    [Fact]
    public void ChunksFindWhatOneIndexFinds()
    {
        var terms = Terms(40, 2);
        SubsetSums left = new(terms.AsSpan(..20), 7, [0, 0]),
            right = new(terms.AsSpan(20..), 8, [0, 0]);
        List<(int, int)> Found(long memory)
        {
            var found = new List<(int, int)>();
            Matcher.Match(left, right, 1e-3, Run.Start(new RunOptions { MemoryLimit = memory }), (a, b, _) =>
            {
                found.Add((Mask(a), Mask(b)));
                return 1;
            });
            return [.. found.Order()];
        }

        Assert.NotEmpty(Found(1 << 30));
        Assert.Equal(Found(1 << 30), Found(1 << 20));
    }

    [Fact]
    public void SaysWhenTheBudgetCutsItShort()
    {
        var terms = Terms(40, 2);
        SubsetSums left = new(terms.AsSpan(..20), 10, [0, 0]),
            right = new(terms.AsSpan(20..), 10, [0, 0]);
        Assert.False(
            Matcher.Match(left, right, 1e-6, Run.Start(new RunOptions { Budget = 1_000_000 }), (_, _, _) => 1)
        );
    }

    [Theory]
    [InlineData(5, 0, 1)]
    [InlineData(5, 5, 1)]
    [InlineData(0, 0, 1)]
    [InlineData(109, 3, 209_934)]
    public void CountsItsSubsets(int count, int size, long expected) =>
        Assert.Equal(expected, new SubsetSums(Terms(count, 1), size, [0]).Count);

    private static double[][] Terms(int count, int dimensions)
    {
        var random = new Random(dimensions);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Enumerable.Range(0, dimensions).Select(_ => (2 * random.NextDouble()) - 1).ToArray()),
        ];
    }

    private static int Mask(ReadOnlySpan<int> members) => members.ToArray().Sum(member => 1 << member);

    private static (SubsetSums, SubsetSums, IEnumerable<(int Left, int Right, double Distance)>) Lists(int dimensions)
    {
        var terms = Terms(23, dimensions);
        double[] offset = [.. Enumerable.Repeat(0.3, dimensions)];
        (int Mask, double[] Point)[] Sums(double[][] of, int size, double shift) =>
            [
                .. Enumerable
                    .Range(0, 1 << of.Length)
                    .Where(mask => int.PopCount(mask) == size)
                    .Select(mask =>
                        (
                            mask,
                            Enumerable
                                .Range(0, dimensions)
                                .Select(j => shift + of.Where((_, i) => (mask >> i & 1) == 1).Sum(term => term[j]))
                                .ToArray()
                        )
                    ),
            ];
        var others = Sums(terms[12..], 4, 0);
        var pairs = Sums(terms[..12], 5, 0.3)
            .SelectMany(a =>
                others.Select(b => (a.Mask, b.Mask, MathNet.Numerics.Distance.Euclidean(a.Point, b.Point)))
            );
        return (
            new SubsetSums(terms.AsSpan(..12), 5, offset),
            new SubsetSums(terms.AsSpan(12..), 4, new double[dimensions]),
            pairs
        );
    }
}
