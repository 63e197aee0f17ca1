using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// A linear measure Σ aₙxₙ of integer vectors, with |aₙ| ≤ 1, that keeps its digits when the terms all but cancel.
/// Each aₙ is cut into slices of 10 binary places and a rest, and plain doubles sum a slice with no rounding. More
/// digits take more slices, and nothing else in a lattice needs long numbers.
/// </summary>
internal sealed class ExactMeasure
{
    /// <summary>The binary logarithm of the largest Σ|xₙ| for which the slices sum exactly.</summary>
    public const int SumBits = DoubleBits - SliceBits;

    private const int DoubleBits = 53,
        SliceBits = 10;

    /// <summary>Once the sum so far is this large, all later slices together change none of its bits.</summary>
    private const double Decided = (double)(1L << SumBits) * (1L << DoubleBits);

    private readonly double[][] slices;

    /// <summary>The measure with the given <paramref name="factors"/> aₙ, each cut by <see cref="Slice"/>.</summary>
    public ExactMeasure(IReadOnlyList<double[]> factors)
    {
        slices = RowMath.NewRows(factors[0].Length, factors.Count);
        for (var n = 0; n < factors.Count; n++)
        {
            var factor = factors[n];
            for (var s = 0; s < slices.Length; s++)
            {
                slices[s][n] = factor[s];
            }
        }
    }

    /// <summary>The slices that a measure needs if it is to bear the weight 2^<paramref name="weightBits"/>.</summary>
    public static int SlicesFor(double weightBits) => 1 + (int)Math.Ceiling(Math.Max(weightBits, 1) / SliceBits);

    /// <summary>The binary places that so many slices hold. The last is a whole double.</summary>
    public static int Places(int count) => (SliceBits * (count - 1)) + DoubleBits;

    /// <summary>The number as Σ slice[s]·2^(−10(s + 1)), where all slices but the last are whole.</summary>
    public static double[] Slice(FixedPoint number, int count)
    {
        var scaled = number.At(Places(count));
        var rest = BigInteger.Abs(scaled);
        var cut = new double[count];
        for (var s = count - 1; s > 0; s--)
        {
            var bits = s == count - 1 ? DoubleBits : SliceBits;
            cut[s] = scaled.Sign * Math.ScaleB((long)(rest & ((1L << bits) - 1)), SliceBits - bits);
            rest >>= bits;
        }

        cut[0] = scaled.Sign * (double)rest;
        return cut;
    }

    /// <summary>
    /// (Σ aₙxₙ − <paramref name="value"/>)·2^<paramref name="weightBits"/>, for <paramref name="x"/> made by
    /// <see cref="RowMath.NewRow"/> and a value that is cut like the factors, or empty for zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Excess(double[] x, ReadOnlySpan<double> value, double weightBits)
    {
        var sum = 0.0;
        var s = 0;
        for (; s < slices.Length && Math.Abs(sum) < Decided; s++)
        {
            sum = (sum * (1 << SliceBits)) + (RowMath.Dot(slices[s], x) - (value.IsEmpty ? 0 : value[s]));
        }

        return sum * double.Exp2(weightBits - (SliceBits * s));
    }
}
