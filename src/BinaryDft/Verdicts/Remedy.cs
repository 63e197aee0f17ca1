using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Verdicts;

/// <summary>Which band or precision would settle an ambiguous answer.</summary>
internal static class Remedy
{
    /// <summary>
    /// The estimate of a noise is rounded down by this factor, so that following the advice is enough.
    /// </summary>
    private const double Margin = 1.2;

    /// <summary>A longer list of coefficients is no help in a sentence.</summary>
    private const int MostNamed = 8;

    public static string ForMemory(MemoryShortage shortage) =>
        $"{shortage} Raise the limit (--memory; in C#, MemoryLimit).";

    /// <summary>
    /// The band, and the precision if any will do, that bring the expected chance fits below the threshold.
    /// </summary>
    /// <param name="data">The data that leave too many chance fits.</param>
    /// <param name="afterBand">What to add if the advice names a band that would settle it.</param>
    public static string ForChanceFits(Problem data, string afterBand = "")
    {
        if (data.Count == 0)
        {
            var tells = data.Levels.AreTwo ? "counts the 1s" : "adds up the samples";
            return $"Coefficient 0 alone only {tells}: give at least band 1.";
        }

        // Each new coefficient is taken to tell as much as the known ones do on average.
        var chance = ChanceFits.Log(data);
        var excess = Math.Max(chance - ChanceFits.Threshold, 1);
        var band = BandWith(data, excess / Math.Max((data.Prior.LogCount - chance) / data.Count, double.Epsilon));
        var digits = (int)Math.Ceiling(excess / data.Dimensions / Math.Log(10));
        var finer =
            data.Long is null
            && data.Uncertainty.Deviation.Min() * Math.Pow(10, -digits) > ErrorBounds.OfDft(data.Shape, 1);
        var factor = Sentence.Roughly(Math.Exp(excess / data.Dimensions) * Margin);
        var precision = data.Uncertainty switch
        {
            RoundingUncertainty => $"{digits} more {(digits == 1 ? "digit" : "digits")}",
            NoiseUncertainty => $"{factor} times less noise",
            _ => $"{factor} times less tolerance",
        };
        if (!finer && DigitsNeeded.For(data, shrink: excess / data.Dimensions) is { } total)
        {
            finer = true;
            precision = Significant(total);
        }

        return (band, finer) switch
        {
            (not null, true) =>
                $"About band {band} at this precision, or {precision} at this band, would settle it.{afterBand}",
            (not null, false) => $"About band {band} would settle it; at this band, {TooFine(data)}.{afterBand}",
            (null, true) => $"About {precision} would settle it; at this precision no band would.",
            _ => "It would take both a wider band and more precise data to settle it.",
        };
    }

    /// <summary>The same after a failed search, for which a band that singles out a vector may be too narrow.</summary>
    public static string ForNoFit(Problem data) =>
        ForChanceFits(data, afterBand: " To find the vector, a search may need a wider band than that.");

    /// <summary>The fewest further coefficients, and the narrowest band, that tell the listed fits apart.</summary>
    public static string ForRivals(Problem data, IReadOnlyList<ISignal> vectors, bool complete)
    {
        if (data.Count == 0 || (!complete && ChanceFits.Log(data) >= ChanceFits.Threshold))
        {
            return ForChanceFits(data);
        }

        var (cover, band, hasTwins) = Separation.Of(data, vectors);
        if (cover is null)
        {
            return "More digits or less noise would tell them apart.";
        }

        var wider = data.Popcount is { Exact: null, Reach: null }
            ? $"band {band} with the {SumName(data)}"
            : $"band {band}";
        var them = complete ? "them" : "these";
        var digits = hasTwins
            ? "More digits would not: there are twins, with exactly the same coefficients."
            : "So would enough digits or little enough noise.";
        return $"{Named(cover, data.Shape)} would tell {them} apart, as would {wider}. {digits}";
    }

    /// <summary>
    /// A coefficient of every order leaves no room for a twin; for a vector, the last to come is the largest proper
    /// divisor.
    /// </summary>
    public static string ForTwins(Problem data) =>
        data.Shape.IsImage
            ? "A wider band would leave less room for twins, and a prime side less still."
            : $"A wider band would settle it; "
                + $"band {NumberTheory.Divisors(data.Length)[^2]} with the {SumName(data)} rules out all twins.";

    /// <summary>
    /// How to own up to the noise that would explain a residual. A stated noise would cut long numbers down to doubles,
    /// so for them it is the digits that are right.
    /// </summary>
    public static string ForUnstatedNoise(Problem data, double noise) =>
        data.Long is not null && (int)-Math.Log10(noise / data.Unit) is var digits and > Digits.OfDouble
            ? $"Only about {digits} of the digits seem to be right. "
                + $"If that is so, state it (--digits {digits}; in C#, WithDigits) and invert again."
            : $"Noise of about {Sentence.Roughly(noise)} on each part would explain the residual. "
                + "If the data are that noisy, state it and invert again.";

    /// <summary>What would make a search that ran out easier, besides more of it.</summary>
    public static string ForHardSearch(Problem data) =>
        DigitsNeeded.For(data, shrink: Math.Log(10)) is { } total && IsBeyondReach(data, total)
            ? $"give a wider band, or about {Significant(total)} at this one"
            : "give a wider band: each coefficient makes the search easier";

    // If the very next digit is enough, the forecast held already, and digits are not what is missing.
    private static bool IsBeyondReach(Problem data, int total) =>
        DigitsNeeded.For(data, shrink: double.NegativeInfinity) == total;

    public static string SumName(Problem data) => data.Levels.AreTwo ? "popcount" : "sum";

    private static string Significant(int digits) =>
        digits > Digits.OfDouble
            ? $"{digits} significant digits (more than doubles hold)"
            : $"{digits} significant digits";

    private static string TooFine(Problem data) =>
        data.Uncertainty is RoundingUncertainty
            ? "no number of digits would bring the search within reach"
            : "double precision has too few digits";

    private static string Named(IReadOnlyList<Frequency> further, Shape shape)
    {
        var index = shape.IsImage ? "(k, l)" : "m";
        List<string> names = [.. further.Select(f => shape.IsImage ? $"({f.K}, {f.L})" : $"{f.M}")];
        return names.Count switch
        {
            1 => $"The one coefficient {index} = {names[0]}",
            <= MostNamed => $"The coefficients {index} = {string.Join(", ", names[..^1])} and {names[^1]}",
            _ => $"Some {names.Count} further coefficients",
        };
    }

    /// <summary>
    /// The narrowest band that holds so many frequencies that are not known yet; null if there is none.
    /// </summary>
    private static int? BandWith(Problem data, double more)
    {
        var shape = data.Shape;
        var known = data.Frequencies.Select(f => f.Band).Order().ToArray();
        for (int band = 1, inside = 0; band <= shape.FullBand; band++)
        {
            while (inside < known.Length && known[inside] <= band)
            {
                inside++;
            }

            if ((Math.Min((2 * band) + 1, shape.Rows) * Math.Min((2 * band) + 1, shape.Columns) / 2) - inside >= more)
            {
                return band;
            }
        }

        return null;
    }
}
