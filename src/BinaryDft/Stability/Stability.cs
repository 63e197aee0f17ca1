using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Uniqueness;

namespace BinaryDft;

/// <summary>
/// How close other vectors come in Fourier space. Every answer is exact, as if all of Ω(N, r) had been enumerated.
/// Any popcount and band are within reach up to about 45 bits; longer vectors need a wide band or few 1s.
/// </summary>
public static class Stability
{
    /// <summary>
    /// Every vector with the data's popcount whose χ_p from the data is at most <paramref name="radius"/>.
    /// </summary>
    /// <param name="data">The centre. Its uncertainty plays no part, except in which popcounts it allows.</param>
    /// <param name="radius">
    /// In the units of the data. Vectors that round-off alone puts outside it are included.
    /// </param>
    /// <param name="norm">p: at least 1, or infinity.</param>
    /// <param name="most">If there are more vectors than this, the nearest are listed.</param>
    /// <param name="options">Limits on the search.</param>
    public static Neighbourhood Neighbours(
        this Spectrum data,
        double radius,
        double norm = 2,
        int most = 100_000,
        RunOptions? options = null
    )
    {
        Require.NotNegative(radius, "radius");
        Require.Between(most, 1, 10_000_000, "most neighbours to list");
        Require.Between(data.Length, 2, BitEquations.LongestVector, "length for a search of neighbours");
        var problem = data.Problem;
        var equations = BitEquations.Of(problem, _ => 1);
        var ranking = new ChiRanking(problem.Count, Require.Norm(norm));
        var search = new NearestVectors(
            equations,
            most + 1,
            ranking.Scale * ((radius / problem.Unit) + equations.RoundOff),
            Run.Start(options)
        );
        var finished = search.Search(ranking.Rank);
        var found = search.Found;
        return new(
            [.. found.Take(most).Select(item => new Neighbour(item.Vector, item.Rank / ranking.Scale * problem.Unit))],
            finished && found.Count <= most
        );
    }

    /// <summary>
    /// The other vector of Ω(N, r) with the least χ₂(x, y; L), and that distance, κ(x; L).
    /// Null when the search is out of reach or is stopped, and for all 0s or all 1s, which have no neighbour.
    /// </summary>
    public static Neighbour? NearestNeighbour(this BinaryVector x, int band, RunOptions? options = null) =>
        NearestNeighbour(x, band, Run.Start(options));

    /// <summary>
    /// How precise coefficients 1..L must be to single out this vector. Null when
    /// <see cref="NearestNeighbour(BinaryVector, int, RunOptions)"/> is.
    /// </summary>
    public static Precision? PrecisionNeeded(this BinaryVector x, int band, RunOptions? options = null) =>
        x.NearestNeighbour(band, options) is { } nearest ? Precision.For(x, band, nearest.Chi) : null;

    internal static Neighbour? NearestNeighbour(BinaryVector x, int band, Run run)
    {
        if (TwinTest.Of(Differences.InBand(x, Uniqueness.CheckBand(x.Length, band)), run, most: 1).Twins is [var twin])
        {
            return new Neighbour(twin, 0);
        }

        if (x.Length > BitEquations.LongestVector || x.Popcount == 0 || x.Popcount == x.Length)
        {
            return null;
        }

        var data = x.Spectrum(band);
        var search = new NearestVectors(BitEquations.Of(data.Problem, _ => 1), 1, double.PositiveInfinity, run);
        return
            search.Search(
                (bits, residual) => bits.SequenceEqual(x.Bits) ? double.PositiveInfinity : Vectors.Norm(residual)
            ) && search.Found is [var (y, _)]
            ? new Neighbour(y, y.Chi(data) is var chi && chi < 1e-9 && x.IsIndistinguishableFrom(y, band) ? 0 : chi)
            : null;
    }
}
