namespace BinaryDft.Tests;

public class TrellisTests
{
    private const int Steps = 12;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void ThePathAndTheMarginsAreThoseOfTryingEveryString(int wider)
    {
        var random = Seeds.Stream(wider);
        var window = Trellis.NarrowestWindow + wider;
        float[] Draw() => [.. Enumerable.Range(0, window).Select(_ => random.NextSingle() - 0.5f)];
        var costs = new double[1 << Steps];
        using var trellis = new Trellis(window, Steps);
        for (var step = 0; step < Steps; step++)
        {
            trellis.Advance(known: null);
            for (var look = 0; look < 3 && step >= window - 1; look++)
            {
                var offset = random.NextSingle() - 0.5f;
                var single = Draw();
                var pair = Draw();
                trellis.Observe(offset, single, pair);
                for (var bits = 0; bits < costs.Length; bits++)
                {
                    costs[bits] += Math.Pow(offset + Response(bits >> (step - window + 1), single, pair), 2);
                }
            }
        }

        var best = Array.IndexOf(costs, costs.Min());
        Assert.Equal(Enumerable.Range(0, Steps).Select(step => (float)((best >> step) & 1)), trellis.BestPath());
        Assert.All(trellis.Margins(), (margin, step) =>
        {
            var rival = costs.Where((_, bits) => (((bits ^ best) >> step) & 1) == 1).Min();
            Assert.Equal(rival - costs[best], margin, tolerance: 1e-4);
        });
    }

    private static double Response(int bits, float[] single, float[] pair)
    {
        int Bit(int j) => j < 0 ? 0 : (bits >> j) & 1;
        return Enumerable.Range(0, single.Length).Sum(j => Bit(j) * (single[j] + (pair[j] * Bit(j - 1))));
    }
}
