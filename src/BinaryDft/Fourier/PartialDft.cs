using System.Numerics;
using System.Runtime.Intrinsics;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Fourier;

/// <summary>
/// Chosen coefficients Σ_j x_j e^{+2πi·Phase/N} of the heights of a signal, as real and imaginary parts in turn.
/// </summary>
internal static class PartialDft
{
    /// <summary>
    /// The longest signal, and the most coefficients, for which direct sums cost no more than a few FFTs.
    /// </summary>
    private const int LongestDirect = 1 << 14,
        MostDirect = 128;

    /// <summary>Above the round-off in a sum of the roots' rests, each of which is below 2⁻³⁷.</summary>
    private const double TableError = 1e-24;

    [ThreadStatic]
    private static Vector256<double>[]? lastTable;

    /// <summary>
    /// A few coefficients are summed directly and come out correctly rounded; many go through an FFT.
    /// </summary>
    public static double[] Of(Shape shape, ISignal x, IReadOnlyList<Frequency> frequencies, int origin)
    {
        if (x is not BinaryVector bits)
        {
            return Of<double>(shape, ((LevelSignal)x).Heights(), x, frequencies, origin);
        }

        return StrandTransform.Suits(shape)
            ? ByStrands(shape, bits, frequencies, origin)
            : Of(shape, bits.Bits, x, frequencies, origin);
    }

    private static double[] Of<T>(
        Shape shape,
        ReadOnlySpan<T> heights,
        ISignal x,
        IReadOnlyList<Frequency> frequencies,
        int origin
    )
        where T : INumberBase<T> =>
        shape.Length <= LongestDirect && frequencies.Count <= MostDirect
            ? Direct(shape, heights, frequencies, origin)
            : ByFft(shape, heights, x, frequencies, origin);

    private static double[] ByStrands(Shape shape, BinaryVector x, IReadOnlyList<Frequency> frequencies, int origin)
    {
        var parts = new StrandTransform(shape.Length, frequencies, origin).Analyze(x.Bits);
        for (var i = 0; i < frequencies.Count; i++)
        {
            var m = frequencies[i].M;
            if (m == 0 || 2 * m == shape.Length)
            {
                parts[2 * i] = m == 0 ? x.Popcount : parts[2 * i];
                parts[(2 * i) + 1] = 0;
            }
        }

        return parts;
    }

    private static double[] Direct<T>(
        Shape shape,
        ReadOnlySpan<T> heights,
        IReadOnlyList<Frequency> frequencies,
        int origin
    )
        where T : INumberBase<T>
    {
        var n = shape.Length;
        var parts = new double[2 * frequencies.Count];
        var table = lastTable?.Length == n ? lastTable : lastTable = SplitRoots(n);
        for (var i = 0; i < frequencies.Count; i++)
        {
            var sum = Vector256<double>.Zero;
            var step = NumberTheory.Mod((long)frequencies[i].L * shape.Rows, n);
            for (var start = 0; start < n; start += shape.Columns)
            {
                var phase = Frequencies.Phase(shape, frequencies[i], start, origin);
                foreach (var height in heights.Slice(start, shape.Columns))
                {
                    sum += table[phase] * double.CreateTruncating(height);
                    phase += step - (phase + step >= n ? n : 0);
                }
            }

            parts[2 * i] = Clean(sum[0] + sum[2]);
            parts[(2 * i) + 1] = Clean(sum[1] + sum[3]);
        }

        return parts;
    }

    /// <summary>A sum that vanishes exactly, as a polygon's does, leaves only the table's own error.</summary>
    private static double Clean(double sum) => Math.Abs(sum) < TableError ? 0 : sum;

    /// <summary>Each root as a multiple of 2⁻³⁶, whose sums are exact, and a tiny rest.</summary>
    private static Vector256<double>[] SplitRoots(int n)
    {
        const double Grid = 1L << 36;
        var roots = UnitRoots.Of(n);
        var table = new Vector256<double>[n];
        for (var k = 0; k < n; k++)
        {
            var (cos, sin) = roots.Exact(k);
            double re = Math.Round(cos.Hi * Grid) / Grid,
                im = Math.Round(sin.Hi * Grid) / Grid;
            table[k] = Vector256.Create(re, im, (cos - re).Hi, (sin - im).Hi);
        }

        return table;
    }

    private static double[] ByFft<T>(
        Shape shape,
        ReadOnlySpan<T> heights,
        ISignal x,
        IReadOnlyList<Frequency> frequencies,
        int origin
    )
        where T : INumberBase<T>
    {
        // Taking off the middle height keeps the large coefficient 0 from leaking its round-off into the others.
        var middle = x.Alphabet.Largest / 2;
        var grid = new Complex[shape.Length];
        for (var j = 0; j < grid.Length; j++)
        {
            grid[j] = double.CreateTruncating(heights[j]) - middle;
        }

        GridFft.For(shape.Rows, shape.Columns).Forward(grid);
        var roots = UnitRoots.Of(shape.Length);
        var parts = new double[2 * frequencies.Count];
        for (var i = 0; i < frequencies.Count; i++)
        {
            var f = frequencies[i];
            var value =
                f == default
                    ? x.Sum
                    : grid[Frequencies.ConjugateBin(shape, f)] * roots[Frequencies.Phase(shape, f, 0, origin)];
            parts[2 * i] = value.Real;
            parts[(2 * i) + 1] = Frequencies.IsReal(shape, f) ? 0 : value.Imaginary;
        }

        return parts;
    }
}
