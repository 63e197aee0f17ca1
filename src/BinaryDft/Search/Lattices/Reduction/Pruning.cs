using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// Bounds for <see cref="Enumeration"/>. A vector in a random direction gathers its squared length about evenly over
/// the levels, so a path that has used much more than its share is seldom the one sought and can be dropped.
/// </summary>
internal static class Pruning
{
    /// <summary>
    /// The slack before the widest level. It is small, since many narrow searches find more than one wide one.
    /// </summary>
    private const double NarrowSlack = 0.7;

    /// <summary>
    /// The slack on the whole radius, where a tight bound would save nothing: it loses almost no path.
    /// </summary>
    private const double WideSlack = 4;

    /// <summary>
    /// Lowers the bounds of the first <paramref name="depth"/> levels visited to their even share of the squared length
    /// <paramref name="total"/>, plus <paramref name="slack"/> standard deviations of that share.
    /// </summary>
    public static void Taper(Span<double> bounds, int depth, double total, double slack)
    {
        for (var k = 1; k <= depth; k++)
        {
            // The last term is for the first few levels, where a sum of squares has a far heavier tail than a normal
            // law.
            var share = (double)k / depth;
            var allowed = share + (slack * Math.Sqrt(2 * share * (1 - share) / depth)) + (slack * slack / (2 * depth));
            bounds[^k] = Math.Min(bounds[^k], total * Math.Min(1, allowed));
        }
    }

    /// <summary>
    /// Bounds for a search within the squared distance <paramref name="radius"/> that keeps about
    /// <paramref name="width"/> paths at its widest: by the Gaussian heuristic, a ball holds its volume divided by the
    /// product of the heights.
    /// </summary>
    public static double[] ForWidth(ReadOnlySpan<double> heights, double radius, double width)
    {
        var bounds = new double[heights.Length];
        Array.Fill(bounds, radius);
        var logVolume = Math.Log(width);
        for (var depth = 1; depth <= heights.Length; depth++)
        {
            logVolume += Math.Log(heights[^depth]);
            Taper(bounds, depth, Math.Exp(2 * (logVolume - UnitBall.LogVolume(depth)) / depth), NarrowSlack);
        }

        Taper(bounds, heights.Length, radius, WideSlack);
        return bounds;
    }
}
