using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>An integer vector near the data.</summary>
/// <param name="Entries">The vector.</param>
/// <param name="LogOdds">
/// The natural logarithm of the odds that it made the data rather than lying near them by chance. If the lattice's
/// points are evenly spread, chance gives odds of T or more less than once in T. </param>
/// <param name="View">The view in which it was found: for a fold, its axis.</param>
internal readonly record struct NearPoint(int[] Entries, double LogOdds, int View = 0)
{
    /// <summary>
    /// The log odds of a point at this squared <paramref name="distance"/> from the data, in a lattice of this volume
    /// and rank. Up to the expected distance they are a Gaussian's. Beyond it they fall only as the ball of that radius
    /// grows, since a picture may be far from what random samples would give.
    /// </summary>
    public static double LogOddsAt(double distance, double variance, double logVolume, int rank)
    {
        var ratio = distance / (rank * variance);
        return logVolume
            - (rank / 2.0 * (Math.Log(2 * Math.PI * variance) + (ratio <= 1 ? ratio : 1 + Math.Log(ratio))));
    }
}

/// <summary>
/// One set of data to decode with a <see cref="FourierLattice"/>: an integer vector with entries of the
/// <see cref="Alphabet"/> is sought.
/// </summary>
internal sealed class LatticeTarget
{
    private double[][]? sliced;

    /// <summary>The real and the imaginary part of each of the lattice's waves, in turn.</summary>
    public required FixedPoint[] Values { get; init; }

    /// <summary>The expected value of an entry.</summary>
    public required double Mean { get; init; }

    /// <summary>The values that an entry may take.</summary>
    public required Alphabet Alphabet { get; init; }

    /// <summary>An upper bound on Σ(xₙ − mean)² for the vector sought.</summary>
    public required double Spread { get; set; }

    /// <summary>
    /// Is shown what a search found, likeliest first and never nothing, and says whether that is enough.
    /// </summary>
    public required Func<IReadOnlyList<NearPoint>, bool> Accept { get; init; }

    /// <summary>
    /// An integer vector, with the right <see cref="KnownSums"/>, which the decoder keeps near the data as the weights
    /// rise. Searches are relative to it, so their numbers stay small.
    /// </summary>
    public required double[] Anchor { get; init; }

    /// <summary>Whether <see cref="Accept"/> has said yes, or a search has left nothing more to find.</summary>
    public bool IsSettled { get; set; }

    /// <summary>The squared size of the coefficient of wave <paramref name="j"/>.</summary>
    public double Power(int j) => Math.Pow(Values[2 * j].ToDouble(), 2) + Math.Pow(Values[(2 * j) + 1].ToDouble(), 2);

    /// <summary>The values, cut like the measures of the one lattice that the target is for.</summary>
    public double[][] SlicedValues(int count) =>
        sliced ??= Array.ConvertAll(Values, value => ExactMeasure.Slice(value, count));
}
