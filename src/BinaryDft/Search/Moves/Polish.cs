using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// Mends the last few wrong bits: flips one bit, or two that touch, for as long as that lowers χ² plus a cost for each
/// edge between unlike neighbours. The sum is quadratic with a circulant matrix, so <see cref="FlipCosts"/> prices
/// every move.
/// </summary>
internal sealed class Polish
{
    /// <summary>More wrong bits than this are no longer stray ones.</summary>
    private const int MostMoves = 256;

    /// <summary>A move must gain this share of one flip's cost, so that round-off cannot make moves cycle.</summary>
    private const double LeastGain = 1e-6;

    /// <summary>Added to every variance. Precise rows then weigh alike, which makes the smoothest landscape.</summary>
    private const double VarianceFloor = 0.01;

    private readonly Equations equations;
    private readonly double edgeCost;
    private readonly double[] weight;
    private readonly double[] parts;
    private readonly double[] column;
    private readonly double[] gradient;
    private readonly FlipCosts costs;
    private readonly int rows;
    private readonly int columns;

    public Polish(Equations equations, double edgeCost = 0)
    {
        this.equations = equations;
        this.edgeCost = edgeCost;
        var data = equations.Data;
        rows = data.Shape.Rows;
        columns = data.Shape.Columns;
        weight = new double[equations.Count];
        parts = new double[equations.Count];
        column = new double[data.Length];
        gradient = new double[data.Length];
        for (var row = 0; row < weight.Length; row += 2)
        {
            weight[row] = weight[row + 1] =
                1 / (VarianceFloor + ((equations.Variance(row) + equations.Variance(row + 1)) / 2));
        }

        // An exact popcount counts for no more than the best coefficient, or no single flip could ever pay.
        if (data.Parts > 0 && data.Parts < weight.Length)
        {
            weight[^2] = weight[^1] = Math.Min(weight[^1], weight[..^2].Max());
        }

        gradient[0] = 1;
        equations.Transform.Analyze(gradient, parts);
        WeighBack(parts, gradient, column);
        costs = new FlipCosts(data.Shape, column, gradient);
    }

    /// <summary>The pairs of neighbours, across or down, that differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Edges(Shape shape, double[] bits)
    {
        var edges = 0.0;
        var columns = shape.Columns;
        for (var row = 0; row < bits.Length; row += columns)
        {
            var below = (row + columns) % bits.Length;
            for (var j = 0; j < columns; j++)
            {
                edges +=
                    Math.Abs(bits[row + j] - bits[row + (j + 1 == columns ? 0 : j + 1)])
                    + Math.Abs(bits[row + j] - bits[below + j]);
            }
        }

        return edges;
    }

    /// <summary>Improves a vector of 0s and 1s in place.</summary>
    public void Mend(double[] bits, Run run)
    {
        WeighBack(equations.Residual(bits), bits, gradient);
        run.Spend(2 * equations.Transform.Work);
        for (var move = 0; move < MostMoves && !run.ShouldStop; move++)
        {
            var (first, second) = BestMove(bits);
            run.Spend(4L * gradient.Length);
            if (first < 0)
            {
                return;
            }

            Flip(bits, first);
            if (second >= 0)
            {
                Flip(bits, second);
            }
        }
    }

    /// <summary>Half the gradient of the sum at a point with this residual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WeighBack(ReadOnlySpan<double> residual, double[] point, double[] result)
    {
        for (var row = 0; row < parts.Length; row++)
        {
            parts[row] = residual[row] * weight[row];
        }

        equations.Transform.Synthesize(parts, result);
        for (var n = 0; edgeCost > 0 && n < result.Length; n++)
        {
            var (i, j) = Math.DivRem(n, columns);
            result[n] +=
                edgeCost
                * (
                    (4 * point[n])
                    - point[At(i - 1, j)]
                    - point[At(i + 1, j)]
                    - point[At(i, j - 1)]
                    - point[At(i, j + 1)]
                );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int First, int Second) BestMove(double[] bits)
    {
        double Change(int n) => costs.Rise(n, 1 - (2 * bits[n]));
        var least = -LeastGain * column[0];
        var best = (-1, -1);
        for (var n = 0; n < gradient.Length; n++)
        {
            var alone = Change(n);
            if (alone < least)
            {
                least = alone;
                best = (n, -1);
            }

            // One bit of any pair that pays is at least this good.
            if (alone >= column[0])
            {
                continue;
            }

            var (i, j) = Math.DivRem(n, columns);
            for (var near = 0; near < 9; near++)
            {
                int down = (near / 3) - 1,
                    across = (near % 3) - 1,
                    other = At(i + down, j + across);
                var both = alone + Change(other) + (2 * (bits[n] == bits[other] ? 1 : -1) * column[At(down, across)]);
                if (other != n && both < least)
                {
                    least = both;
                    best = (n, other);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int At(int i, int j) => (Wrapped(i, rows) * columns) + Wrapped(j, columns);

    /// <summary>An index that is at most one step off the edge, brought back in at the other side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Wrapped(int index, int size) => index + (index < 0 ? size : 0) - (index >= size ? size : 0);

    private void Flip(double[] bits, int n)
    {
        costs.Flip(n, 1 - (2 * bits[n]));
        bits[n] = 1 - bits[n];
    }
}
