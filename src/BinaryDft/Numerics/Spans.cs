using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// Vectorised arithmetic on spans of doubles of one length. TensorPrimitives is as fast once it is warm, but it starts
/// unoptimised, and one inversion is often all that a process does.
/// </summary>
internal static class Spans
{
    /// <summary>The whole vectors at the start of a span.</summary>
    public static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The least multiple of the vector width that holds <paramref name="length"/> values.</summary>
    public static int Padded(int length) =>
        (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    /// <summary>Σ aₙbₙ over the length of <paramref name="a"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var x = MemoryMarshal.Cast<double, Vector<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector<double>>(b)[..x.Length];
        Vector<double> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default;
        var i = 0;
        for (; i + 3 < x.Length; i += 4)
        {
            s0 = Vector.MultiplyAddEstimate(x[i], y[i], s0);
            s1 = Vector.MultiplyAddEstimate(x[i + 1], y[i + 1], s1);
            s2 = Vector.MultiplyAddEstimate(x[i + 2], y[i + 2], s2);
            s3 = Vector.MultiplyAddEstimate(x[i + 3], y[i + 3], s3);
        }

        for (; i < x.Length; i++)
        {
            s0 = Vector.MultiplyAddEstimate(x[i], y[i], s0);
        }

        var sum = Vector.Sum(s0 + s1 + (s2 + s3));
        for (i *= Vector<double>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>targetₙ += factor · sourceₙ over the length of <paramref name="target"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var x = Vectors(target);
        var y = MemoryMarshal.Cast<double, Vector<double>>(source)[..x.Length];
        var spread = new Vector<double>(factor);
        for (var i = 0; i < x.Length; i++)
        {
            x[i] = Vector.MultiplyAddEstimate(spread, y[i], x[i]);
        }

        for (var i = x.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>(aₙ, bₙ) ← (aₙ + bₙ, aₙ − bₙ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumAndDifference(Span<double> a, Span<double> b)
    {
        var x = Vectors(a);
        var y = Vectors(b)[..x.Length];
        for (var i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = (x[i] + y[i], x[i] - y[i]);
        }

        for (var i = x.Length * Vector<double>.Count; i < a.Length; i++)
        {
            (a[i], b[i]) = (a[i] + b[i], a[i] - b[i]);
        }
    }
}
