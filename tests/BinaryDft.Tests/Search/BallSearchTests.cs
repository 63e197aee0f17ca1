namespace BinaryDft.Tests;

public class BallSearchTests
{
    [Theory]
    [InlineData(2, 7, 7, 1)]
    [InlineData(5, 6, 6, 1)]
    [InlineData(3, 2, 2, 1)]
    [InlineData(3, 11, 11, 1)]
    [InlineData(4, 0, 14, 1)]
    [InlineData(4, 8, 10, 1)]
    [InlineData(4, 7, 7, 30)]
    [InlineData(6, 0, 14, 30)]
    public void BothSearchesVisitEveryVectorInTheBall(int dimensions, int least, int most, double targetSize)
    {
        var random = new Random(dimensions + least);
        double[] Point(double size) =>
            [.. Enumerable.Range(0, dimensions).Select(_ => size * ((2 * random.NextDouble()) - 1))];
        var equations = new BitEquations(
            [.. Enumerable.Range(0, 14).Select(_ => Point(1))],
            Point(targetSize),
            least,
            most
        );
        var distances = Oracle
            .AllVectors(14)
            .Where(y => y.Popcount >= least && y.Popcount <= most)
            .ToDictionary(
                y => y,
                y =>
                    Math.Sqrt(
                        equations
                            .Target.Select((target, j) => Math.Pow(y.Ones.Sum(i => equations.Terms[i][j]) - target, 2))
                            .Sum()
                    )
            );
        var radius = distances.Values.Order().ElementAt(30);
        var hull = HullGap.Of(equations, Run.Start());
        Assert.InRange(hull.Distance, targetSize > 1 ? 1 : 0, distances.Values.Min());

        IBallSearch[] searches =
        [
            new HalvesSearch(equations, radius, 1 << 20),
            new TreeSearch(equations, radius, 1e-4, hull.Slopes),
            new TreeSearch(equations, radius, 3, new double[14]),
        ];
        foreach (var search in searches)
        {
            var visited = new List<string>();
            Assert.True(
                search.Visit(
                    bits =>
                    {
                        visited.Add(string.Concat(bits.ToArray()));
                        return radius;
                    },
                    Run.Start()
                )
            );
            Assert.Equal(
                distances.Where(y => y.Value <= radius).Select(y => y.Key.ToString()).Order(),
                visited.Order()
            );
        }
    }
}
