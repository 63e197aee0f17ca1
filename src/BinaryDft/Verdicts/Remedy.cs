using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Verdicts;

/// <summary>Which band or precision would settle an ambiguous answer.</summary>
internal static class Remedy
{
    /// <summary>
    /// The estimate of a noise is rounded down by this factor, so that following the advice is enough.
    /// </summary>
    private const double Margin = 1.2;

    /// <summary>Each rival costs a whole transform, so they hold at most so many bits in all.</summary>
    private const int BitsCompared = 1_000_000;

    public static string ForMemory(MemoryShortage shortage) =>
        $"{shortage} Raise the limit (--memory; in C#, MemoryLimit).";

    /// <summary>
    /// The band, and the precision if any will do, that bring the expected chance fits below the threshold.
    /// </summary>
    public static string ForChanceFits(Problem data)
    {
        if (data.Count == 0)
        {
            return "Coefficient 0 alone only counts the 1s: give at least band 1.";
        }

        // Each new coefficient is taken to tell as much as the known ones do on average.
        var chance = ChanceFits.Log(data);
        var excess = Math.Max(chance - ChanceFits.Threshold, 1);
        var band = BandWith(data, excess / Math.Max((data.Prior.LogCount - chance) / data.Count, double.Epsilon));
        var digits = (int)Math.Ceiling(excess / data.Dimensions / Math.Log(10));
        var finer = data.Uncertainty.Deviation.Min() * Math.Pow(10, -digits) > ErrorBounds.OfDft(data.Shape, 1);
        var factor = Sentence.Roughly(Math.Exp(excess / data.Dimensions) * Margin);
        var precision = data.Uncertainty switch
        {
            RoundingUncertainty => $"{digits} more {(digits == 1 ? "digit" : "digits")}",
            NoiseUncertainty => $"{factor} times less noise",
            _ => $"{factor} times less tolerance",
        };
        return (band, finer) switch
        {
            (not null, true) => $"About band {band} at this precision, or {precision} at this band, would settle it.",
            (not null, false) =>
                $"About band {band} would settle it; at this band, double precision has too few digits.",
            (null, true) => $"About {precision} would settle it; at this precision no band would.",
            _ => "It would take both a wider band and more precise data to settle it.",
        };
    }

    /// <summary>
    /// The narrowest band at which every listed rival differs from the first vector by more than the uncertainty.
    /// </summary>
    public static string ForRivals(Problem data, IReadOnlyList<BinaryVector> vectors, bool complete)
    {
        if (data.Count == 0 || (!complete && ChanceFits.Log(data) >= ChanceFits.Threshold))
        {
            return ForChanceFits(data);
        }

        var all = Frequencies.Band(data.Shape, data.Shape.FullBand);
        var known = data.Frequencies.ToHashSet();
        var first = PartialDft.Of(data.Shape, vectors[0], all, data.Origin);
        var clear = 2 * ErrorBounds.TailSigmas * data.Uncertainty.Deviation.Average();
        var band = 0;
        var twins = false;
        foreach (var rival in vectors.Skip(1).Take(Math.Max(2, BitsCompared / data.Length)))
        {
            var other = PartialDft.Of(data.Shape, rival, all, data.Origin);
            double Gap(int i) => double.Hypot(first[2 * i] - other[2 * i], first[(2 * i) + 1] - other[(2 * i) + 1]);
            var indices = Enumerable.Range(0, all.Count).ToLookup(i => known.Contains(all[i]));
            twins |= indices[true].All(i => Gap(i) <= 2 * ErrorBounds.OfDft(data.Shape, 0));
            band = Math.Max(
                band,
                indices[false].Where(i => Gap(i) > clear).Select(i => all[i].Band).DefaultIfEmpty(int.MaxValue).Min()
            );
        }

        var wider = data.Popcount.Exact is null ? $"Band {band}, with the popcount," : $"Band {band}";
        return (band, twins) switch
        {
            (int.MaxValue, _) => "More digits or less noise would tell them apart.",
            (_, true) => $"{wider} would tell them apart. "
                + $"More digits would not: there are twins, with exactly the same coefficients.",
            _ => $"{wider} would tell them apart, and so would enough digits or little enough noise.",
        };
    }

    /// <summary>
    /// A coefficient of every order leaves no room for a twin; for a vector, the last to come is the largest proper
    /// divisor.
    /// </summary>
    public static string ForTwins(Problem data) =>
        data.Shape.IsImage
            ? "A wider band would leave less room for twins, and a prime side less still."
            : $"A wider band would settle it; "
                + $"band {NumberTheory.Divisors(data.Length)[^2]} with the popcount rules out all twins.";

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
