using static System.FormattableString;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>The verdict on a <see cref="Reading"/>, in the same terms for every geometry.</summary>
internal sealed record Judgement(Status Status, double[] Doubts, string Explanation, string? Advice)
{
    /// <summary>A bit counts as in doubt when it is wrong more often than this.</summary>
    public const double Doubtful = 0.01;

    /// <summary>
    /// The expected errors bound the chance of any error, which a likely answer keeps under 1 in 100.
    /// </summary>
    private const double MostErrorsIfLikely = 0.01;

    /// <summary>A misfit up to this many times the noise is explained by it.</summary>
    private const double NoiseSlack = 1.5;

    /// <summary>
    /// So is one up to this share of the contrast: real lenses and paper leave 1 to 3% at the right bits.
    /// </summary>
    private const double ModelSlack = 0.04;

    /// <summary>Two levels cannot be told from one when the misfit reaches this share of the contrast.</summary>
    private const double HopelessMisfit = 0.3;

    /// <summary>A residual this many times rougher than the pixels' noise is detail inside the cells.</summary>
    private const double HiddenDetail = 4;

    /// <summary>Levels that differ by less than this many times the noise are taken for one.</summary>
    private const double BlankContrast = 2;

    /// <summary>The least doubt of any bit when no model fits.</summary>
    private const double DoubtIfUnexplained = 0.1;

    public double ExpectedErrors => Doubts.Sum();

    public static Judgement Of(Reading reading, RestoreOptions stated)
    {
        var model = reading.Model;
        var contrast = Math.Abs(model.Levels.One - model.Levels.Zero);
        var misfit = model.Misfit / contrast;
        var fit = Invariant($"{model.BlurName} blur of width {model.Width:g3}");
        var left = Invariant($"{100 * misfit:0.0#}% of the contrast");
        var caveat = reading.IsFinished ? reading.Caveat : Caveat.Unfinished;
        if (!Explains(reading, stated, contrast))
        {
            return new Judgement(
                Status.NotFound,
                AtLeast(reading.Doubts, DoubtIfUnexplained),
                $"No model explains the samples. The best, with {Article(fit)}, is off by {left}.",
                reading.IsFinished ? WhyNoFit(reading, stated, contrast) : Caveat.Unfinished.Advice
            );
        }

        var explained = $"With {Article(fit)}, the bits explain the samples to within {left}.";
        var doubts = caveat is null ? reading.Doubts : AtLeast(reading.Doubts, caveat.LeastDoubt);
        if (caveat is null && doubts.Sum() <= MostErrorsIfLikely)
        {
            return new Judgement(Status.Likely, doubts, $"{explained} No bit is in doubt.", null);
        }

        return new Judgement(
            Status.Ambiguous,
            doubts,
            $"{explained} {Tally(doubts)} {caveat?.Reason}".TrimEnd(),
            caveat?.Advice ?? HowToSettle(doubts, reading)
        );
    }

    /// <summary>Whether so few bits are wrong that the answer is of use as it stands.</summary>
    public static bool IsNearlySettled(double expectedErrors, int bits) => expectedErrors < 0.01 * bits;

    private static bool Explains(Reading reading, RestoreOptions stated, double contrast)
    {
        var misfit = reading.Model.Misfit;
        if (!(misfit < HopelessMisfit * contrast) || LooksBlank(reading, contrast))
        {
            return false;
        }

        if (stated.Noise is { } noise)
        {
            return misfit <= Math.Max(NoiseSlack * noise, ModelSlack * contrast / 4);
        }

        // Cells that are stated far too large average their contents into what looks like noise.
        if (reading.Model.Noise > HiddenDetail * reading.PixelNoise && misfit > ModelSlack * contrast)
        {
            return false;
        }

        // Echoes and jitter can leave far more, and yet be no threat to the bits.
        var isHarmless = IsNearlySettled(reading.Doubts.Sum(), reading.Doubts.Length);
        return isHarmless || misfit <= Math.Max(NoiseSlack * reading.WhiteNoise, ModelSlack * contrast);
    }

    /// <summary>Uneven light gives blank paper a range of greys, and only the fit shows that it has no ink.</summary>
    private static bool LooksBlank(Reading reading, double contrast) =>
        contrast < BlankContrast * Math.Min(reading.Model.Noise, reading.PixelNoise ?? double.PositiveInfinity)
        && !IsNearlySettled(reading.Doubts.Sum(), reading.Doubts.Length);

    private static string Article(string noun) => (noun[0] == 'e' ? "an " : "a ") + noun;

    private static double[] AtLeast(double[] doubts, double least) =>
        Array.ConvertAll(doubts, doubt => Math.Max(doubt, least));

    private static string Tally(double[] doubts)
    {
        var settled = doubts.Count(doubt => doubt <= Doubtful);
        var errors = doubts.Sum();
        var expected = errors < 10 ? Invariant($"{errors:0.0#}") : Invariant($"{errors:N0}");
        return Invariant(
            $"{settled:N0} of the {doubts.Length:N0} bits are at least 99% sure; expect about {expected} wrong."
        );
    }

    private static string HowToSettle(double[] doubts, Reading reading) =>
        IsNearlySettled(doubts.Sum(), doubts.Length)
            ? "The answer can be used as it is if a few wrong bits do no harm. The confidence says which to distrust."
            : "The blur may be too wide for this much noise: take a sharper or cleaner capture, or state the blur. "
                + reading.Suspects;

    private static string WhyNoFit(Reading reading, RestoreOptions stated, double contrast)
    {
        if (stated.Noise is { } noise && reading.WhiteNoise > NoiseSlack * noise)
        {
            return Invariant(
                $"The noise is stated as {noise:g3}, but the samples show {reading.WhiteNoise:g2} or more."
            );
        }

        if (LooksBlank(reading, contrast))
        {
            return $"The region looks blank: its two levels differ by little more than the noise. {reading.Suspects}";
        }

        return stated == new RestoreOptions()
            ? reading.Suspects
            : $"What was stated of the instrument may be wrong: leave it out, to have it estimated. {reading.Suspects}";
    }
}
