using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Moves;
using MathNet.Numerics;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// A pattern of a short period has all its energy at a few frequencies, most of them beyond the band. Other such
/// patterns then match its data for free wherever those are zero, far more often than <see cref="ChanceFits"/> expects
/// of unrelated vectors.
/// </summary>
internal static class FlatData
{
    /// <summary>Random bits look flat by each test this often.</summary>
    private const double Rare = 1e-4;

    /// <summary>A coefficient is small below this share of the mean square.</summary>
    private const double Small = 0.1;

    /// <summary>
    /// Below this share of the spectrum, the band may hold just one harmonic of a pattern, and only a fine σ tells it
    /// from another's.
    /// </summary>
    private const double OneHarmonic = 0.4,
        FineSigma = 1e-4;

    /// <summary>
    /// Whether the data are flat, and too coarse to see the seam between two patterns or to tell their harmonics apart.
    /// </summary>
    public static bool MayHideRivals(Problem data, BinaryVector x, double misfitRise) =>
        IsFlat(data, x.Popcount)
        && (
            (
                data.Parts < OneHarmonic * data.Length
                && data.Uncertainty.Deviation.Count(sigma => sigma > FineSigma) > data.Count
            ) || NearbySwaps.AnyPatternIsQuiet(data, x, misfitRise)
        );

    /// <summary>
    /// A random vector's squared coefficients are exponentially distributed. These are too small in sum, or too many
    /// are small.
    /// </summary>
    private static bool IsFlat(Problem data, int popcount)
    {
        var typical = popcount * (1 - ((double)popcount / data.Length));
        double Noise(int i) => 2 * data.Uncertainty.Deviation[2 * i] * data.Uncertainty.Deviation[2 * i];
        var sizes = Enumerable
            .Range(0, data.Count)
            .Where(i => !data.IsReal(i) && Noise(i) < typical)
            .Select(i => Math.Pow(data.Coefficient(i).Magnitude, 2) / (typical + Noise(i)))
            .ToList();
        var sum = sizes.Sum();
        var small = sizes.Count(size => size < Small);
        return (sum < sizes.Count / 2.0 && SpecialFunctions.GammaLowerRegularized(sizes.Count, sum) < Rare)
            || (
                small > sizes.Count / 2
                && SpecialFunctions.BetaRegularized(small, sizes.Count - small + 1, 1 - Math.Exp(-Small)) < Rare
                && !DataLook.IsSmooth(data)
            );
    }
}
