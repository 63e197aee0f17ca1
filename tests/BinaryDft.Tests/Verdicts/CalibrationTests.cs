using Xunit.Abstractions;

namespace BinaryDft.Tests;

/// <summary>
/// Judges verdicts against the planted vector, on problems near the edge of solvability. A slice runs by default;
/// BINARYDFT_CALIBRATION=10000 runs that many.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("vectors", 0.3)]
    [InlineData("small images", 0.1)]
    public void ConfidentVerdictsAreRight(string family, double leastLikely)
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("BINARYDFT_CALIBRATION") ?? "240", null);
        var outcomes = Enumerable
            .Range(0, count)
            .AsParallel()
            .Select(seed =>
            {
                var problem = Families.All[family](seed);
                var result = problem.Data.Invert(problem.Options(seed));
                return (Seed: seed, result.Status, Right: result.Vector == problem.Hidden);
            })
            .ToList();

        foreach (var group in outcomes.GroupBy(o => o.Status).OrderByDescending(g => g.Key))
        {
            var wrong = group.Where(o => !o.Right).Select(o => o.Seed).Order().ToList();
            output.WriteLine($"{group.Key}: {group.Count()}, of which {wrong.Count} wrong");
        }

        var likely = outcomes.Where(o => o.Status == Status.Likely).ToList();
        Assert.DoesNotContain(outcomes, o =>
            (o.Status == Status.Unique && !o.Right) || o.Status == Status.Inconsistent
        );
        Assert.InRange(likely.Count, leastLikely * count, count);
        Assert.InRange(likely.Count(o => !o.Right), 0, likely.Count / 1000);

        // Or the problems were not near the edge at all.
        Assert.InRange(outcomes.Count(o => o.Status == Status.Ambiguous && !o.Right), count / 50, count);
    }
}
