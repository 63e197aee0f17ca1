using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// A linear measure Σ aₙxₙ of integer vectors, with |aₙ| ≤ 1, that keeps its digits when the terms all but cancel.
/// Each aₙ is cut into three slices of 17 binary places and a rest, and plain doubles sum a slice with no rounding.
/// </summary>
internal sealed class ExactMeasure
{
    /// <summary>The largest Σ|xₙ| for which the slices sum exactly.</summary>
    public const double LargestSum = 1L << (53 - SliceBits);

    private const int SliceBits = 17;

    private readonly double[][] slices;

    /// <summary>The measure with the given <paramref name="factors"/> aₙ.</summary>
    public ExactMeasure(IReadOnlyList<DoubleDouble> factors)
    {
        slices = RowMath.NewRows(4, factors.Count);
        for (var n = 0; n < factors.Count; n++)
        {
            var rest = factors[n].Hi;
            for (var s = 0; s < 3; s++)
            {
                var places = (s + 1) * SliceBits;
                rest -= slices[s][n] = Math.ScaleB(Math.Round(Math.ScaleB(rest, places)), -places);
            }

            slices[3][n] = rest + factors[n].Lo;
        }
    }

    /// <summary>
    /// Σ aₙxₙ − <paramref name="value"/>, for <paramref name="x"/> made by <see cref="RowMath.NewRow"/>.
    /// </summary>
    public double Excess(double[] x, double value) =>
        RowMath.Dot(slices[0], x)
        + RowMath.Dot(slices[1], x)
        - value
        + RowMath.Dot(slices[2], x)
        + RowMath.Dot(slices[3], x);
}
