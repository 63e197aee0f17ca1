using System.Numerics.Tensors;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// What a change z does to a vector's misfit, with no transform: it adds 2·z·Slope + Σ z_i z_j Gram(i, j). The Gram
/// matrix is circulant, so its first column and the slope price every move.
/// </summary>
internal sealed class FlipCosts(Shape shape, double[] gram, double[] slope)
{
    /// <summary>An FFT errs by about a hundred ulps of its largest value, which is Gram(0, 0).</summary>
    private const double RelativeError = 2e-14;

    /// <summary>The vector's own misfit under the same weights.</summary>
    public double Misfit { get; private init; }

    public double[] Slope => slope;

    /// <summary>The round-off in one entry of the Gram matrix, with room to spare.</summary>
    public double RoundOff { get; init; } = RelativeError * gram[0];

    /// <summary>
    /// The costs around x. Both parts of a coefficient take the larger of their deviations, which makes the matrix
    /// circulant and can only let more changes through.
    /// </summary>
    public static FlipCosts Of(Problem data, ISignal x)
    {
        var residual = Fit.Residual(data, x);
        var deviation = data.Uncertainty.Deviation;
        var weights = new double[data.Count];
        double misfit = 0,
            heaviest = 0,
            pull = 0;
        for (var i = 0; i < data.Count; i++)
        {
            var square = (residual[2 * i] * residual[2 * i]) + (residual[(2 * i) + 1] * residual[(2 * i) + 1]);
            weights[i] = Math.Pow(Math.Max(deviation[2 * i], deviation[(2 * i) + 1]), -2);
            misfit += weights[i] * square;
            heaviest = Math.Max(heaviest, weights[i]);
            pull = Math.Max(pull, weights[i] * Math.Sqrt(square));
        }

        // The two share a transform, so the slope is scaled to the kernel's size, or round-off would drown it.
        var scale = pull > 0 ? heaviest / pull : 1;
        var (slope, gram) = Waves.SumAndCosines(
            data,
            i => scale * weights[i] * new System.Numerics.Complex(residual[2 * i], residual[(2 * i) + 1]),
            i => weights[i]
        );
        TensorPrimitives.Divide(slope, scale, slope);
        return new(data.Shape, gram, slope) { Misfit = misfit };
    }

    /// <summary>The cost of moving one sample by a step: for a bit, +1 to a 1 or −1 to a 0.</summary>
    public double Rise(int position, double step) => (step * step * gram[0]) + (2 * step * slope[position]);

    /// <summary>Brings the slope up to date with such a change.</summary>
    public void Flip(int position, double sign)
    {
        var (row, shift) = Math.DivRem(position, shape.Columns);
        for (var i = 0; i < shape.Rows; i++)
        {
            var source = gram.AsSpan(i * shape.Columns, shape.Columns);
            var target = slope.AsSpan((i + row) % shape.Rows * shape.Columns, shape.Columns);
            Spans.AddScaled(target[shift..], sign, source);
            Spans.AddScaled(target[..shift], sign, source[^shift..]);
        }
    }

    public double Gram(int a, int b)
    {
        if (shape.Rows == 1)
        {
            return gram[Math.Abs(a - b)];
        }

        var (rowA, columnA) = Math.DivRem(a, shape.Columns);
        var (rowB, columnB) = Math.DivRem(b, shape.Columns);
        var down = rowA - rowB + (rowA < rowB ? shape.Rows : 0);
        var across = columnA - columnB + (columnA < columnB ? shape.Columns : 0);
        return gram[(down * shape.Columns) + across];
    }

    /// <summary>
    /// The Cholesky factor of a window's Gram matrix plus a ridge. It makes the energy a sum of squares, of which the
    /// k-th needs only z_k and those after it.
    /// </summary>
    public CholeskyFactor Factor(int[] window, double ridge)
    {
        var factor = new CholeskyFactor(window.Length);
        for (var k = 0; k < window.Length; k++)
        {
            for (var j = 0; j <= k; j++)
            {
                factor.Row(k)[j] = Gram(window[j], window[k]) + (j == k ? ridge : 0);
            }

            factor.Eliminate(k, ridge / 2);
        }

        return factor;
    }

    /// <summary>A position moved by the row and column of another, around the torus.</summary>
    public int Shift(int position, int by)
    {
        if (shape.Rows == 1)
        {
            return position + by - (position + by >= shape.Columns ? shape.Columns : 0);
        }

        var (row, column) = Math.DivRem(position, shape.Columns);
        return ((row + (by / shape.Columns)) % shape.Rows * shape.Columns)
            + ((column + (by % shape.Columns)) % shape.Columns);
    }
}
