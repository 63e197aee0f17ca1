using static System.FormattableString;

namespace BinaryDft;

/// <summary>Each thing that the verifier can conclude, in words.</summary>
internal sealed record Verdict(Status Status, string Explanation, string? Advice = null, double? ImpliedNoise = null)
{
    private const string CheckHeader = "Check the length, the levels and the stated digits or noise.";

    public static Verdict OnlyFit { get; } =
        new(Status.Unique, "This vector fits the data, and a complete search shows that no other does.");

    public static Verdict Certified { get; } =
        new(
            Status.Unique,
            "This vector fits the data, and a certificate with a margin above their uncertainty shows that no other does."
        );

    public static Verdict Unchecked { get; } =
        new(
            Status.Ambiguous,
            "This vector fits the data, but the search for rivals did not finish.",
            "If it was stopped, run it again to the end; otherwise give a wider band or less noise."
        );

    /// <summary>
    /// Stretches of different short periods look alike to such data, and only the seams between them could tell.
    /// </summary>
    public static Verdict Flat { get; } =
        new(
            Status.Ambiguous,
            "This vector fits the data, but most of them are near zero, as for any pattern of a short period, and other such patterns may fit too.",
            "A band that reaches the pattern's own frequency would settle it, and so would more digits or less noise."
        );

    public static Verdict OutclassesAll(int others) =>
        new(
            Status.Likely,
            $"This vector fits the data. A complete search found {others} more within the noise, together over 1000 times less likely."
        );

    public static Verdict StandsAlone(double logChance) =>
        new(
            Status.Likely,
            $"This vector fits the data, with no twin or nearby rival, and the expected number of chance fits is {Power(logChance)}."
        );

    public static Verdict Rivals(Problem data, Candidates found, bool complete) =>
        new(
            Status.Ambiguous,
            complete ? $"Exactly {found.Count} vectors fit the data." : $"At least {found.Count} vectors fit the data.",
            Remedy.ForRivals(data, [.. found.Vectors], complete)
        );

    public static Verdict ChanceFit(Problem data, double logChance) =>
        new(
            Status.Ambiguous,
            $"This vector fits the data, but that could be chance: the expected number of chance fits is {Power(logChance)}.",
            Remedy.ForChanceFits(data)
        );

    public static Verdict TwinsOpen(Problem data) =>
        new(
            Status.Ambiguous,
            "This vector fits the data, but a twin with exactly the same coefficients could not be ruled out.",
            Remedy.ForTwins(data)
        );

    public static Verdict NoWholePopcount(Problem data, double? noise) =>
        new(
            Status.Inconsistent,
            Invariant(
                $"No vector fits: coefficient 0 gives a popcount of {data.Popcount.Value:G9}, which is not a whole number."
            ),
            noise is null ? "Check the convention and the levels, or state the noise." : StateNoise(noise.Value),
            noise
        );

    public static Verdict NothingFits(Problem data, Fit closest, double? noise) =>
        new(
            Status.Inconsistent,
            "A complete search shows that no vector fits the data; this is the closest.",
            noise is null
                ? Invariant(
                    $"Its residual would take noise of about {closest.Chi * data.Unit / Math.Sqrt(2):G2} on each part, at which other vectors come as close. {CheckHeader}"
                )
                : StateNoise(noise.Value),
            noise
        );

    public static Verdict NothingFound(Problem data, double? noise, Run run)
    {
        if (noise is not null)
        {
            return new(
                Status.NotFound,
                "No vector was found that fits the stated uncertainty, but this one is far closer than chance.",
                StateNoise(noise.Value),
                noise
            );
        }

        var chance = ChanceFits.Log(data);
        if (chance > 0)
        {
            return new(
                Status.NotFound,
                $"No fit was found, and the data cannot single out a typical vector: the expected number of chance fits is {Power(chance)}.",
                Remedy.ForChanceFits(data)
            );
        }

        var (limit, more) =
            run.IsCancelled ? (" before the search was stopped", "Let it run longer")
            : run.IsInterrupted ? (" within the time limit", "Allow more time")
            : run.ShouldStop ? (" within the budget", "Allow a larger budget")
            : ("", "Try another method");
        return new(
            Status.NotFound,
            $"No fit was found{limit}; this is the closest vector seen.",
            $"{more}, or give a wider band: each coefficient makes the search easier. {CheckHeader}"
        );
    }

    private static string StateNoise(double noise) =>
        Invariant(
            $"Noise of about {noise:G2} on each part would explain the residual. If the data are that noisy, state it and invert again."
        );

    /// <summary>A number given by its natural logarithm, which may be far outside the range of a double.</summary>
    private static string Power(double log) =>
        Math.Abs(log) < 4.5
            ? Invariant($"about {Math.Exp(log):G2}")
            : Invariant($"about 10^{Math.Round(log / Math.Log(10)):F0}");
}
