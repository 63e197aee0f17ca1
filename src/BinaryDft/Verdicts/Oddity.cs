using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Moves;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// Whether an answer is unlike the typical one that the other checks assume, in a way that could hide a rival.
/// Among coin flips a change of n bits has a place once in 2ⁿ, so the rivals are small or unrelated: the first are
/// searched and the second counted. In a texture a whole patch can slip, and only its seam shows in the data. A
/// residual that is too large for the noise says directly that something larger may have been missed.
/// </summary>
internal static class Oddity
{
    /// <summary>The true vector's residual is taken for too large this often, which is the price of the test.</summary>
    private const double PoorFit = 1.0 / 500;

    /// <summary>The data of coin flips are taken for flat this often.</summary>
    private const double Flat = 1e-4;

    /// <summary>
    /// The verdict if the answer is odd and the data are too coarse to make up for it; otherwise null.
    /// </summary>
    public static Verdict? Doubt(Problem data, Fit fit, double logChance, Lazy<HiddenOrder> order, NearbySwaps nearby)
    {
        var canSlip = nearby.AnyPatternIsQuiet() || nearby.AnyRepeatedPatternIsQuiet();
        if (canSlip && (IsFlat(data) || order.Value.Exists))
        {
            return Verdict.FinePattern;
        }

        // If a poor fit is not the true vector, that may have any order, and then far more rivals than were counted.
        var hasRoom = nearby.AnyPatternIsQuiet() || HiddenOrder.CouldMatter(data, logChance);
        return hasRoom && IsPoor(data, fit) ? Verdict.PoorFit : null;
    }

    /// <summary>The true vector's misfit has the χ² law.</summary>
    private static bool IsPoor(Problem data, Fit fit) =>
        data.Uncertainty.RanksFits
        && fit.Misfit > data.Parts
        && SpecialFunctions.GammaUpperRegularized(data.Parts / 2.0, fit.Misfit / 2) < PoorFit;

    /// <summary>
    /// Whether the true vector has hidden order, even if the answer has none. The squared coefficients of coin flips
    /// are exponentially distributed, so their sum has a gamma law.
    /// </summary>
    private static bool IsFlat(Problem data)
    {
        var power = data.Prior.Power;
        var sizes = Enumerable
            .Range(0, data.Count)
            .Where(i => !data.IsReal(i) && data.ErrorVariance(i) < power)
            .Select(i => Math.Pow(data.Coefficient(i).Magnitude, 2) / (power + data.ErrorVariance(i)))
            .ToList();
        var sum = sizes.Sum();

        // A large sample is off by a few percent even for coin flips, when the popcount is not known.
        return sum < sizes.Count / 2.0 && SpecialFunctions.GammaLowerRegularized(sizes.Count, sum) < Flat;
    }
}
