using System.Numerics;
using BinaryDft.Internal.Numerics;
using MathNet.Numerics.Distributions;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// Rules out a difference z that lies only on the sites that can move either way. It is orthogonal to every w on the
/// touched frequencies. So if some such w equals a random vector r on those sites, to within ε, then r is within ε of
/// being orthogonal to z, which has a probability below ε. Conjugate gradients look for w.
/// </summary>
internal static class ConfinedTwins
{
    /// <summary>ε: the chance that a twin is missed.</summary>
    private const double Miss = 1e-7;

    /// <summary>Each step is two FFTs. The search ends when so many have not halved the residual.</summary>
    private const int Patience = 100;

    public static bool AreRuledOut(Differences differences, Run run)
    {
        var size = differences.Classes.Size;
        int[] free = [.. Enumerable.Range(0, size).Where(site => differences.Signs[site] == Differences.Either)];
        if (free.Length == 0 || free.Length > differences.Touched.AsSpan().Count(true))
        {
            return free.Length == 0;
        }

        var random = Seeds.Stream(0);
        var wanted = Array.ConvertAll(free, _ => Normal.Sample(random, 0, 1));
        var weights = new double[free.Length];
        double[] residual = [.. wanted];
        double[] direction = [.. wanted];
        var squares = Spans.Dot(residual, residual);
        var record = squares;
        for (var idle = 0; idle < Patience && squares > Miss * Miss / 4 && !run.ShouldStop; idle++)
        {
            var image = TouchedPart(differences, free, direction, run);
            var advance = squares / Spans.Dot(direction, image);
            Spans.AddScaled(weights, advance, direction);
            Spans.AddScaled(residual, -advance, image);
            var before = squares;
            squares = Spans.Dot(residual, residual);
            for (var i = 0; i < direction.Length; i++)
            {
                direction[i] = residual[i] + (squares / before * direction[i]);
            }

            if (squares < record / 4)
            {
                record = squares;
                idle = -1;
            }
        }

        // Measured afresh, since the running residual drifts from the true one.
        Spans.AddScaled(wanted, -1, TouchedPart(differences, free, weights, run));
        return Spans.Dot(wanted, wanted) < Miss * Miss;
    }

    /// <summary>Values at the free sites, less all but their touched frequencies, at those sites again.</summary>
    private static double[] TouchedPart(Differences differences, int[] free, double[] values, Run run)
    {
        var grid = new Complex[differences.Classes.Size];
        for (var i = 0; i < free.Length; i++)
        {
            grid[free[i]] = values[i];
        }

        differences.KeepTouched(grid, run);
        return Array.ConvertAll(free, site => grid[site].Real);
    }
}
