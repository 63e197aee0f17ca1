using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search;

/// <summary>How far the target lies outside the convex hull of all vectors' data, by Gilbert's algorithm.</summary>
/// <param name="Distance">No vector is nearer than this. Zero unless the target was shown to be outside.</param>
/// <param name="Slopes">
/// Half the gradient of the squared distance in each bit, at the hull's nearest point; zeros if the target is inside.
/// </param>
/// <param name="Corner">The vector furthest towards the target: the nearest one, if the target is far enough.</param>
internal sealed record HullGap(double Distance, double[] Slopes, byte[] Corner)
{
    private const int MostSteps = 200;

    /// <summary>
    /// In lengths of a term: the gap is known well enough within the first, and a target within the second counts as
    /// inside.
    /// </summary>
    private const double CloseEnough = 0.02,
        Inside = 0.3;

    public static HullGap Of(BitEquations equations, Run run)
    {
        var n = equations.Length;
        double[] point = equations.Moments().Mean,
            step = new double[point.Length],
            slopes = new double[n],
            keys = new double[n];
        var corner = new byte[n];
        var order = new int[n];
        HullGap? best = null;
        for (var steps = 0; steps < MostSteps; steps++)
        {
            for (var i = 0; i < n; i++)
            {
                keys[i] = slopes[i] = Vectors.Dot(point, equations.Terms[i]);
                order[i] = i;
            }

            Array.Sort(keys, order);
            for (var rank = 0; rank < n; rank++)
            {
                corner[order[rank]] = (byte)(
                    rank < equations.Least || (rank < equations.Most && keys[rank] < 0) ? 1 : 0
                );
            }

            // Every vector lies beyond the plane through this corner that is normal to the point.
            equations.Residual(corner, step);
            var size = Vectors.Norm(point);
            var gap = size > 0 ? (Vectors.Dot(point, step) / size) - equations.RoundOff : 0;
            if (best is null || gap > best.Distance)
            {
                best = gap > 0 ? new(gap, [.. slopes], [.. corner]) : new(0, new double[n], [.. corner]);
            }

            Vectors.AddScaled(step, -1, point);
            run.Spend(n * (20L + point.Length));
            var advance = -Vectors.Dot(point, step) / Vectors.Dot(step, step);
            if (
                !(advance > 0)
                || size - best.Distance < CloseEnough * equations.TermSize
                || (best.Distance == 0 && size < Inside * equations.TermSize)
                || run.ShouldStop
            )
            {
                break;
            }

            Vectors.AddScaled(point, Math.Min(1, advance), step);
        }

        return best!;
    }
}
