using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>A dense real matrix whose rows are padded with zeros to whole vectors, for fast products.</summary>
internal sealed class Panel
{
    private readonly double[] cells;
    private readonly int columns;
    private readonly int stride;

    public Panel(int rows, int columns)
    {
        var block = 2 * Vector<double>.Count;
        Rows = rows;
        this.columns = columns;
        stride = (columns + block - 1) / block * block;
        cells = new double[rows * stride];
    }

    public Panel(int rows, int columns, Func<int, int, double> cell)
        : this(rows, columns)
    {
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                this[i, j] = cell(i, j);
            }
        }
    }

    public int Rows { get; }

    public ref double this[int row, int column] => ref cells[(row * stride) + column];

    public Span<double> Row(int row) => cells.AsSpan(row * stride, columns);

    public void Clear() => Array.Clear(cells);

    public Panel Transposed() => new(columns, Rows, (i, j) => this[j, i]);

    /// <summary>
    /// Sets rows <paramref name="from"/> to <paramref name="to"/> − 1 to those of the product of two panels.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void SetProduct(Panel left, Panel right, int from, int to)
    {
        if (left.columns != right.Rows || right.columns != columns || left.Rows != Rows || from < 0 || to > Rows)
        {
            throw new InvalidOperationException("The panels of a product do not match.");
        }

        fixed (
            double* a = left.cells,
                b = right.cells,
                c = cells
        )
        {
            for (var j = 0; j < stride; j += 2 * Vector<double>.Count)
            {
                var i = from;
                for (; i + 4 <= to; i += 4)
                {
                    FourRows(a + (i * left.stride), left.stride, b + j, c + (i * stride) + j, stride, right.Rows);
                }

                for (; i < to; i++)
                {
                    OneRow(a + (i * left.stride), b + j, c + (i * stride) + j, stride, right.Rows);
                }
            }
        }
    }

    // Eight sums at once keep two multiply-add units busy.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void FourRows(double* a, nint aStride, double* b, double* c, nint stride, int depth)
    {
        Vector<double> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default,
            t0 = default,
            t1 = default,
            t2 = default,
            t3 = default;
        for (var end = a + depth; a < end; a++, b += stride)
        {
            Vector<double> low = Vector.Load(b),
                high = Vector.Load(b + Vector<double>.Count);
            Accumulate(a[0], low, high, ref s0, ref t0);
            Accumulate(a[aStride], low, high, ref s1, ref t1);
            Accumulate(a[2 * aStride], low, high, ref s2, ref t2);
            Accumulate(a[3 * aStride], low, high, ref s3, ref t3);
        }

        Store(s0, t0, c);
        Store(s1, t1, c + stride);
        Store(s2, t2, c + (2 * stride));
        Store(s3, t3, c + (3 * stride));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void OneRow(double* a, double* b, double* c, nint stride, int depth)
    {
        Vector<double> s0 = default,
            s1 = default,
            t0 = default,
            t1 = default;
        var end = a + depth;
        for (; a + 1 < end; a += 2, b += 2 * stride)
        {
            Accumulate(a[0], Vector.Load(b), Vector.Load(b + Vector<double>.Count), ref s0, ref t0);
            Accumulate(a[1], Vector.Load(b + stride), Vector.Load(b + stride + Vector<double>.Count), ref s1, ref t1);
        }

        if (a < end)
        {
            Accumulate(a[0], Vector.Load(b), Vector.Load(b + Vector<double>.Count), ref s0, ref t0);
        }

        Store(s0 + s1, t0 + t1, c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        double factor,
        Vector<double> low,
        Vector<double> high,
        ref Vector<double> lowSum,
        ref Vector<double> highSum
    )
    {
        var spread = new Vector<double>(factor);
        lowSum = Vector.MultiplyAddEstimate(spread, low, lowSum);
        highSum = Vector.MultiplyAddEstimate(spread, high, highSum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Store(Vector<double> low, Vector<double> high, double* target)
    {
        low.Store(target);
        high.Store(target + Vector<double>.Count);
    }
}
