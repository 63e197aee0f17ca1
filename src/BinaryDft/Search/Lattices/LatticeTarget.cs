using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>An integer vector near the data.</summary>
/// <param name="Entries">The vector.</param>
/// <param name="LogOdds">
/// The natural logarithm of the odds that it made the data rather than lying near them by chance. If the lattice's
/// points are evenly spread, chance gives odds of T or more less than once in T. </param>
internal readonly record struct NearPoint(int[] Entries, double LogOdds);

/// <summary>
/// One set of data to decode with a <see cref="FourierLattice"/>: an integer vector with entries of the
/// <see cref="Alphabet"/> is sought.
/// </summary>
internal sealed class LatticeTarget
{
    /// <summary>The real and the imaginary part of each of the lattice's waves, in turn.</summary>
    public required double[] Values { get; init; }

    /// <summary>The expected value of an entry.</summary>
    public required double Mean { get; init; }

    /// <summary>The values that an entry may take.</summary>
    public required Alphabet Alphabet { get; init; }

    /// <summary>An upper bound on Σ(xₙ − mean)² for the vector sought.</summary>
    public required double Spread { get; init; }

    /// <summary>
    /// Is shown what a search found, likeliest first and never nothing, and says whether that is enough.
    /// </summary>
    public required Func<IReadOnlyList<NearPoint>, bool> Accept { get; init; }

    /// <summary>
    /// An integer vector, with the right sum if that is known, which the decoder keeps near the data as the weights
    /// rise. Searches are relative to it, so their numbers stay small.
    /// </summary>
    public required double[] Anchor { get; init; }

    /// <summary>Whether <see cref="Accept"/> has said yes, or a search has left nothing more to find.</summary>
    public bool IsSettled { get; set; }

    /// <summary>A first anchor: <paramref name="sum"/> spread evenly over <paramref name="length"/> entries.</summary>
    public static double[] EvenAnchor(int length, long sum)
    {
        var anchor = RowMath.NewRow(length);
        for (var n = 0; n < length; n++)
        {
            anchor[n] = ((n + 1) * sum / length) - (n * sum / length);
        }

        return anchor;
    }
}
