using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>A weighted sum of each cell's neighbours on a <see cref="Canvas"/>.</summary>
internal sealed class Stencil
{
    /// <summary>A weight below this share of the largest is dropped, and a kernel this near a product is one.</summary>
    private const float Negligible = 2e-4f;

    private readonly Canvas canvas;

    /// <summary>One pass, or for a Gaussian one along the rows and one down the columns.</summary>
    private readonly (int Offset, float Weight)[][] passes;

    /// <param name="canvas">The layout.</param>
    /// <param name="kernel">A square of weights, row by row, that reaches no farther than the border.</param>
    public Stencil(Canvas canvas, float[] kernel)
    {
        this.canvas = canvas;
        var side = (int)Math.Sqrt(kernel.Length);
        var middle = side / 2;
        var across = kernel.AsSpan(middle * side, side).ToArray();
        var down = Polynomials.Tabulate(side, row => kernel[(row * side) + middle] / across[middle]);
        var least = Negligible * Largest(kernel);
        var isProduct = side > 3;
        for (var i = 0; i < kernel.Length && isProduct; i++)
        {
            isProduct = Math.Abs(kernel[i] - (down[i / side] * across[i % side])) <= least;
        }

        passes = isProduct
            ? [Taps(across, i => i - middle), Taps(down, i => (i - middle) * canvas.Stride)]
            : [Taps(kernel, i => (((i / side) - middle) * canvas.Stride) + (i % side) - middle)];
    }

    private Stencil(Canvas canvas, (int, float)[][] passes)
    {
        this.canvas = canvas;
        this.passes = passes;
    }

    /// <summary>The stencil that spreads each cell over the neighbours that this one gathers it from.</summary>
    public Stencil Transposed() =>
        new(canvas, Array.ConvertAll(passes, taps => Array.ConvertAll(taps, tap => (-tap.Offset, tap.Weight))));

    /// <summary>Sets <paramref name="target"/> inside the rectangle, and leaves rubbish in its border.</summary>
    public void Gather(float[] source, float[] target, float[] scratch)
    {
        target.AsSpan(canvas.Start, canvas.Count + Canvas.Overrun).Clear();
        Add(source, target, scratch, canvas.IndexOf(0, 0), canvas.Rows * canvas.Stride);
    }

    /// <summary>Adds to <paramref name="target"/> everywhere. The source must be blank in its border.</summary>
    public void AddAll(float[] source, float[] target, float[] scratch) =>
        Add(source, target, scratch, canvas.Start, canvas.Count);

    private static float Largest(float[] weights) => Math.Abs(TensorPrimitives.MaxMagnitude(weights));

    private static (int, float)[] Taps(float[] weights, Func<int, int> offset)
    {
        var least = Negligible * Largest(weights);
        var taps = new List<(int, float)>();
        for (var i = 0; i < weights.Length; i++)
        {
            if (Math.Abs(weights[i]) > least)
            {
                taps.Add((offset(i), weights[i]));
            }
        }

        return [.. taps];
    }

    /// <summary>Four vectors at a time, so that the sums stay in registers and their additions overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate(
        (int Offset, float Weight)[] taps,
        float[] source,
        float[] target,
        int start,
        int count
    )
    {
        var lanes = (nuint)Vector<float>.Count;
        for (var i = start; i < start + count; i += 4 * Vector<float>.Count)
        {
            ref var from = ref source[i];
            var sums = MemoryMarshal.Cast<float, Vector<float>>(target.AsSpan(i, 4 * Vector<float>.Count));
            var a = sums[0];
            var b = sums[1];
            var c = sums[2];
            var d = sums[3];
            foreach (var (offset, weight) in taps)
            {
                ref var at = ref Unsafe.Add(ref from, offset);
                var factor = new Vector<float>(weight);
                a = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref at), factor, a);
                b = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref at, lanes), factor, b);
                c = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref at, 2 * lanes), factor, c);
                d = Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref at, 3 * lanes), factor, d);
            }

            sums[0] = a;
            sums[1] = b;
            sums[2] = c;
            sums[3] = d;
        }
    }

    private void Add(float[] source, float[] target, float[] scratch, int start, int count)
    {
        if (passes.Length == 2)
        {
            scratch.AsSpan(canvas.Start, canvas.Count + Canvas.Overrun).Clear();
            Accumulate(passes[0], source, scratch, canvas.Start, canvas.Count);
            source = scratch;
        }

        Accumulate(passes[^1], source, target, start, count);
    }
}
