using System.Numerics;

namespace BinaryDft;

/// <summary>
/// What a change z does to a vector's misfit, with no transform: it adds 2·z·Slope + Σ z_i z_j Gram(i − j). Both parts
/// of a coefficient take the larger of their σ, which makes the Gram matrix circulant and can only let more changes
/// through.
/// </summary>
internal sealed class SwapCosts
{
    private readonly Shape shape;
    private readonly double[] gram;

    public SwapCosts(Measurements data, BinaryVector x)
    {
        shape = data.Shape;
        var (residual, roots, n) = (Fit.Residual(data, x), UnitRoots.Of(data.Length), data.Length);
        var weights = new double[data.Count];
        double heaviest = 0,
            pull = 0;
        for (var i = 0; i < data.Count; i++)
        {
            var weight = weights[i] = Math.Pow(Math.Max(data.Sigma[2 * i], data.Sigma[(2 * i) + 1]), -2);
            var square = (residual[2 * i] * residual[2 * i]) + (residual[(2 * i) + 1] * residual[(2 * i) + 1]);
            (Misfit, heaviest, pull) = (
                Misfit + (weight * square),
                Math.Max(heaviest, weight),
                Math.Max(pull, weight * Math.Sqrt(square))
            );
        }

        // Two real results from one transform: the Gram kernel as its real part, and the slope, scaled to match, as its
        // imaginary part.
        var (grid, scale) = (new Complex[n], pull > 0 ? heaviest / pull : 1);
        for (var i = 0; i < data.Count; i++)
        {
            var slope =
                scale * weights[i] * new Complex(residual[2 * i], -residual[(2 * i) + 1]) * roots[data.Phase(i, 0)];
            grid[Frequencies.ConjugateBin(shape, data.Frequencies[i])] +=
                (weights[i] + (Complex.ImaginaryOne * slope)) / 2;
            grid[Frequencies.Bin(shape, data.Frequencies[i])] +=
                (weights[i] + (Complex.ImaginaryOne * Complex.Conjugate(slope))) / 2;
        }

        GridFft.For(shape.Rows, shape.Columns).Forward(grid);
        gram = Array.ConvertAll(grid, value => value.Real);
        Slope = Array.ConvertAll(grid, value => value.Imaginary / scale);
    }

    /// <summary>The vector's own misfit under these weights.</summary>
    public double Misfit { get; }

    public double[] Slope { get; }

    /// <summary>The round-off in one entry of the Gram matrix, with room to spare.</summary>
    public double RoundOff => 2e-14 * gram[0];

    public double Gram(int a, int b)
    {
        if (shape.Rows == 1)
        {
            return gram[Math.Abs(a - b)];
        }

        var (rowA, columnA) = Math.DivRem(a, shape.Columns);
        var (rowB, columnB) = Math.DivRem(b, shape.Columns);
        return gram[
            ((rowA - rowB + (rowA < rowB ? shape.Rows : 0)) * shape.Columns)
                + columnA
                - columnB
                + (columnA < columnB ? shape.Columns : 0)
        ];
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
