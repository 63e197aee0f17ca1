using System.Diagnostics.CodeAnalysis;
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
        NearestNeighbour(x, KnownFrequencies.Band(x.Length, band), Run.Start(options));

    /// <summary>
    /// The nearest neighbour and κ when the popcount and the coefficients at any frequencies are known:
    /// <c>x.NearestNeighbour([1, 5])</c>. χ₂ is taken over those frequencies.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = KnownFrequencies.OverloadsDiffer)]
    public static Neighbour? NearestNeighbour(
        this BinaryVector x,
        IEnumerable<Frequency> frequencies,
        RunOptions? options = null
    ) => NearestNeighbour(x, KnownFrequencies.Of(x.Length, frequencies), Run.Start(options));

    /// <summary>
    /// How precise coefficients 1..L must be to single out this vector. Null when
    /// <see cref="NearestNeighbour(BinaryVector, int, RunOptions)"/> is.
    /// </summary>
    public static Precision? PrecisionNeeded(this BinaryVector x, int band, RunOptions? options = null) =>
        PrecisionNeeded(x, KnownFrequencies.Band(x.Length, band), options);

    /// <summary>How precise the coefficients at any frequencies must be to single out this vector.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = KnownFrequencies.OverloadsDiffer)]
    public static Precision? PrecisionNeeded(
        this BinaryVector x,
        IEnumerable<Frequency> frequencies,
        RunOptions? options = null
    ) => PrecisionNeeded(x, KnownFrequencies.Of(x.Length, frequencies), options);

    internal static Neighbour? NearestNeighbour(BinaryVector x, KnownFrequencies known, Run run)
    {
        if (TwinTest.Of(Differences.At(x, known), run, most: 1).Twins is [BinaryVector twin])
        {
            return new Neighbour(twin, 0);
        }

        if (x.Length > BitEquations.LongestVector || x.Popcount == 0 || x.Popcount == x.Length)
        {
            return null;
        }

        var data = known.Measure(x);
        var search = new NearestVectors(BitEquations.Of(data.Problem, _ => 1), 1, double.PositiveInfinity, run);
        var isFinished = search.Search(
            (bits, residual) => bits.SequenceEqual(x.Bits) ? double.PositiveInfinity : Vectors.Norm(residual)
        );
        if (!isFinished || search.Found is not [var (y, _)])
        {
            return null;
        }

        // The χ₂ of a twin is round-off, and κ is then exactly 0.
        return new Neighbour(y, Uniqueness.IsIndistinguishableFrom(x, y, known) ? 0 : y.Chi(data));
    }

    private static Precision? PrecisionNeeded(BinaryVector x, KnownFrequencies known, RunOptions? options) =>
        NearestNeighbour(x, known, Run.Start(options)) is { } nearest ? Precision.For(x, known, nearest.Chi) : null;
}
