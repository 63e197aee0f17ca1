using Xunit.Abstractions;

namespace BinaryDft.Tests;

/// <summary>
/// Judges verdicts against the planted vector, on problems near the edge of solvability. A slice runs by default;
/// BINARYDFT_CALIBRATION=1000 runs that many of each family.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
    /// <summary>The most `likely` answers that may be wrong: in all, and in one family.</summary>
    private const double WrongInAll = 1.0 / 1000,
        WrongInAFamily = 1.0 / 200;

    /// <summary>
    /// The slice of each family, and the share that must be `likely`, which is about two thirds of the usual. So
    /// caution cannot pass the test.
    /// </summary>
    private static readonly (string Family, int Slice, double LeastLikely)[] Plan =
    [
        ("vectors", 240, 0.25),
        ("small images", 240, 0.4),
        ("pictures", 16, 0.5),
        ("text", 16, 0.4),
        ("codes", 16, 0.4),
        ("textures", 24, 0.1),
        ("dither", 48, 0.02),
        ("Markov", 60, 0.2),
        ("periodic", 60, 0.1),
        ("scattered", 60, 0.3),
        ("noisy popcount", 60, 0.2),
        ("tolerance", 60, 0.05),
        ("small budget", 60, 0.12),
    ];

    private static readonly (string Family, int Slice, double LeastLikely)[] PlanOfLevels =
    [
        ("levels: vectors", 60, 0.2),
        ("levels: steps", 40, 0.25),
        ("levels: periodic", 40, 0.2),
        ("levels: small images", 30, 0.07),
        ("levels: pictures", 12, 0.3),
    ];

    [Fact]
    public void ConfidentVerdictsAreRight() => Check(Families.All, Plan);

    [Fact]
    public void ConfidentVerdictsOnMoreLevelsAreRight() => Check(LevelFamilies.All, PlanOfLevels);

    private void Check(
        Dictionary<string, Func<int, Planted>> families,
        (string Family, int Slice, double LeastLikely)[] plans
    )
    {
        var asked = Environment.GetEnvironmentVariable("BINARYDFT_CALIBRATION");
        var runs = plans
            .Select(plan =>
                Solve(plan.Family, families[plan.Family], asked is null ? plan.Slice : int.Parse(asked, null))
            )
            .ToList();
        var all = runs.SelectMany(outcomes => outcomes).ToList();

        Assert.Equal(families.Keys, plans.Select(plan => plan.Family));
        Assert.Equal(0, Wrong(all, Status.Unique) + Count(all, Status.Inconsistent));
        Assert.InRange(Wrong(all, Status.Likely), 0, WrongInAll * Count(all, Status.Likely));
        Assert.All(plans.Zip(runs), run =>
        {
            var likely = Count(run.Second, Status.Likely);
            Assert.InRange(likely, run.First.LeastLikely * run.Second.Count, run.Second.Count);
            Assert.InRange(Wrong(run.Second, Status.Likely), 0, WrongInAFamily * likely);
        });

        // Or the problems were not near the edge at all.
        Assert.InRange(Wrong(all, Status.Ambiguous), all.Count / 50, all.Count);
    }

    private static int Count(List<Outcome> outcomes, Status status) => outcomes.Count(o => o.Status == status);

    private static int Wrong(List<Outcome> outcomes, Status status) =>
        outcomes.Count(o => o.Status == status && !o.IsRight);

    /// <summary>Inverts a family's first problems, and prints its row of the table.</summary>
    private List<Outcome> Solve(string family, Func<int, Planted> problemOf, int count)
    {
        var outcomes = Enumerable
            .Range(0, count)
            .AsParallel()
            .Select(seed =>
            {
                var problem = problemOf(seed);
                var result = problem.Data.Invert(problem.Options(seed));
                return new Outcome(result.Status, result.Answer.Equals(problem.Signal));
            })
            .ToList();

        output.WriteLine(
            $"| {family} | {Count(outcomes, Status.Unique)} | {Count(outcomes, Status.Likely)} "
                + $"| {Wrong(outcomes, Status.Likely)} | {Count(outcomes, Status.Ambiguous)} "
                + $"| {Count(outcomes, Status.NotFound)} |"
        );
        return outcomes;
    }

    private sealed record Outcome(Status Status, bool IsRight);
}
