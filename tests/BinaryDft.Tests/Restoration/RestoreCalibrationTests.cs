using Xunit.Abstractions;
using static System.FormattableString;

namespace BinaryDft.Tests;

/// <summary>
/// Judges verdicts and confidences against the truth, on simulated captures of every geometry. A slice runs by
/// default; BINARYDFT_CAPTURES=2000 runs that many.
/// </summary>
public class RestoreCalibrationTests(ITestOutputHelper output)
{
    /// <summary>The library's constants were chosen on the seeds before this one.</summary>
    private const int FirstSeed = 1000;

    [Fact]
    public void VerdictsAndConfidencesAreAboutAsOftenRightAsTheySay()
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("BINARYDFT_CAPTURES") ?? "100", null);
        var seeds = Enumerable.Range(FirstSeed, count / Captures.Families.Count);
        var all = new List<Outcome>();
        foreach (var (family, capture) in Captures.Families)
        {
            Outcome[] outcomes = [.. seeds.Select(capture)];
            output.WriteLine(Summary(family, outcomes));
            all.AddRange(outcomes);
        }

        output.WriteLine(Summary("not modelled", [.. all.Where(outcome => outcome.Flaw != "none")]));
        output.WriteLine(Summary("all", all));
        var likely = all.Where(outcome => outcome.Result.IsConfident).ToList();
        Assert.InRange(likely.Count, count / 2, count);
        Assert.InRange(likely.Count(outcome => !outcome.IsRight), 0, Math.Max(1, likely.Count / 100));
        Assert.InRange(ShareRight(all, 0.85, 0.95), 0.8, 0.97);
        Assert.InRange(ShareRight(all, 0.985, 0.995), 0.97, 0.999);
        Assert.InRange(ShareRight(all, 0.999, 1), 0.998, 1);

        // Or the captures were too easy to tell.
        Assert.InRange(all.Count(outcome => !outcome.IsRight), count / 10, count);
    }

    /// <summary>The share that is right of the bits whose confidence lies in a range.</summary>
    private static double ShareRight(IEnumerable<Outcome> outcomes, double from, double to) =>
        outcomes
            .SelectMany(outcome => outcome.Result.Confidence.Zip(outcome.Result.Vector, outcome.Truth))
            .Where(bit => bit.First >= from && bit.First <= to)
            .Select(bit => bit.Second == bit.Third ? 1.0 : 0)
            .DefaultIfEmpty(double.NaN)
            .Average();

    private static string Summary(string name, IReadOnlyList<Outcome> outcomes)
    {
        var right = outcomes.Count(outcome => outcome.IsRight);
        var likely = outcomes.Count(outcome => outcome.Result.IsConfident);
        var falsely = outcomes.Count(outcome => outcome.Result.IsConfident && !outcome.IsRight);
        return Invariant($"{name}: {outcomes.Count} captures, {right} right, {likely} likely, {falsely} falsely; ")
            + Invariant($"bits at 0.9: {ShareRight(outcomes, 0.85, 0.95):F3}, ")
            + Invariant($"at 0.99: {ShareRight(outcomes, 0.985, 0.995):F4}, ")
            + Invariant($"from 0.999: {ShareRight(outcomes, 0.999, 1):F5}");
    }
}
