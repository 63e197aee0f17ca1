using BinaryDft.Internal.Uniqueness;

namespace BinaryDft.Internal.Stability;

/// <summary>What some coefficients say about one vector. What is out of reach is null.</summary>
/// <param name="Twins">Their count, some examples, and the reason.</param>
/// <param name="Nearest">The nearest neighbour, with κ.</param>
/// <param name="Precision">What follows from κ.</param>
/// <param name="UniqueBand">The narrowest band with no twin, and the reason.</param>
internal sealed record Analysis(TwinSet Twins, Neighbour? Nearest, Precision? Precision, BandNeeded UniqueBand)
{
    public static Analysis Of(BinaryVector x, KnownFrequencies known, RunOptions? options = null)
    {
        var run = Run.Start(options);
        var twins = BinaryDft.Uniqueness.Twins(x, known, run.Slice(timeShare: 1.0 / 3), options?.Budget);
        var uniqueBand = BinaryDft.Uniqueness.UniqueBand(x, run.Slice(timeShare: 0.5), options?.Budget);
        var nearest = twins.Examples is [var twin, ..]
            ? new Neighbour(twin, 0)
            : BinaryDft.Stability.NearestNeighbour(x, known, run);
        return new Analysis(twins, nearest, nearest is null ? null : Precision.For(x, known, nearest.Chi), uniqueBand);
    }
}
