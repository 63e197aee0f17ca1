using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search;

namespace BinaryDft.Internal.Verdicts;

/// <summary>Each thing that the verifier can conclude, in words.</summary>
internal sealed record Verdict(Status Status, string Explanation, string? Advice = null, double? ImpliedNoise = null)
{
    private const string CheckHeader = "Check the length, the levels and the stated digits or noise.";
    private const string Fits = "This vector fits the data";

    public static Verdict OnlyFit { get; } =
        new(Status.Unique, $"{Fits}, and a complete search shows that no other does.");

    public static Verdict Certified { get; } =
        new(
            Status.Unique,
            $"{Fits}, and a certificate with a margin above their uncertainty shows that no other does."
        );

    public static Verdict Unchecked { get; } =
        new(
            Status.Ambiguous,
            $"{Fits}, but the search for rivals did not finish.",
            "If it was stopped, run it again to the end; otherwise give a wider band or less noise."
        );

    public static Verdict FinePattern { get; } =
        new(
            Status.Ambiguous,
            $"{Fits}, but they hardly see a fine pattern that repeats, so part of it could be out of step.",
            "A band that reaches the pattern's own frequency would settle it, and so would more digits or less noise."
        );

    public static Verdict PoorFit { get; } =
        new(
            Status.Ambiguous,
            $"{Fits}, but poorly: the stated noise leaves so large a residual less than once in 500.",
            "A closer vector may have been missed: try another seed or method. Or the noise is larger than stated."
        );

    public static Verdict OutclassesAll(int others) =>
        new(
            Status.Likely,
            $"{Fits}. A complete search found {others} more within the noise, together over 1000 times less likely."
        );

    public static Verdict StandsAlone(double logChance) =>
        new(Status.Likely, $"{Fits}, with no twin or nearby rival, and {Expected(logChance)}.");

    public static Verdict Rivals(Problem data, Candidates found, bool complete) =>
        new(
            Status.Ambiguous,
            $"{(complete ? "Exactly" : "At least")} {found.Count} vectors fit the data.",
            Remedy.ForRivals(data, [.. found.Vectors], complete)
        );

    public static Verdict ChanceFit(Problem data, double logChance) =>
        new(Status.Ambiguous, $"{Fits}, but that could be chance: {Expected(logChance)}.", Remedy.ForChanceFits(data));

    public static Verdict TwinsOpen(Problem data) =>
        new(
            Status.Ambiguous,
            $"{Fits}, but a twin with exactly the same coefficients could not be ruled out.",
            Remedy.ForTwins(data)
        );

    public static Verdict NoWholePopcount(Problem data, double? noise, bool isClosest) =>
        new(
            Status.Inconsistent,
            $"No vector fits: coefficient 0 gives {ImpossibleSum(data)}. "
                + (
                    isClosest
                        ? $"This is the closest vector with the nearest {Remedy.SumName(data)}."
                        : "This is the closest vector seen."
                ),
            noise is null
                ? "Check the convention and the levels, or state the noise."
                : Remedy.ForUnstatedNoise(data, noise.Value),
            noise
        );

    public static Verdict NothingFits(Problem data, Fit closest, double? noise, bool isClosest)
    {
        var which = isClosest
            ? "; this is the closest."
            : ". The search for the closest was cut short, so this is only the closest seen.";
        var needed = Sentence.Roughly(closest.Chi * data.Unit / Math.Sqrt(2));
        var advice = noise is null
            ? $"Its residual would take noise of about {needed} on each part, "
                + $"at which other vectors come as close. {CheckHeader}"
            : Remedy.ForUnstatedNoise(data, noise.Value);
        return new(Status.Inconsistent, "A complete search shows that no vector fits the data" + which, advice, noise);
    }

    public static Verdict NothingFound(Problem data, double? noise, Run run)
    {
        if (noise is not null)
        {
            const string StandsOut =
                "No vector was found that fits the stated uncertainty, but this one is far closer than chance.";
            return new(Status.NotFound, StandsOut, Remedy.ForUnstatedNoise(data, noise.Value), noise);
        }

        if (run.Shortage is { } shortage)
        {
            return new(
                Status.NotFound,
                "No fit was found within the memory limit; this is the closest vector seen.",
                Remedy.ForMemory(shortage)
            );
        }

        var chance = ChanceFits.Log(data);
        if (chance > 0)
        {
            return new(
                Status.NotFound,
                $"No fit was found, and the data cannot single out a typical vector: {Expected(chance)}.",
                Remedy.ForNoFit(data)
            );
        }

        var (limit, more) = Ending(run);
        return new(
            Status.NotFound,
            $"No fit was found{limit}; this is the closest vector seen.",
            $"{more}, or {Remedy.ForHardSearch(data)}. {CheckHeader}"
        );
    }

    /// <summary>What ended a search, and what would let it go on.</summary>
    public static (string Limit, string More) Ending(Run run) =>
        run switch
        {
            { IsCancelled: true } => (" before the search was stopped", "Let it run longer"),
            { IsInterrupted: true } => (" within the time limit", "Allow more time"),
            { ShouldStop: true } => (" within the budget", "Allow a larger budget"),
            _ => ("", "Try another method"),
        };

    private static string ImpossibleSum(Problem data)
    {
        var levels = data.Levels;
        if (levels.AreTwo)
        {
            return Sentence.Of($"a popcount of {data.Popcount.Value:G9}, which is not a whole number");
        }

        var sum = (levels.Zero * data.Length) + (levels.Step * data.Popcount.Value);
        return Sentence.Of($"a sum of {sum:G9}, which no {data.Length} samples of the levels {levels.Text} add up to");
    }

    /// <summary>
    /// The number is given by its natural logarithm, since it may be far outside the range of a double.
    /// </summary>
    private static string Expected(double log)
    {
        var power = log / Math.Log(10);
        var number = Math.Abs(power) < 2 ? Sentence.Roughly(Math.Exp(log)) : Sentence.Of($"10^{Math.Round(power):F0}");
        return $"the expected number of chance fits is about {number}";
    }
}
