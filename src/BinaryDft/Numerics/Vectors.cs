using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// Arithmetic on short real vectors, with the same result on every processor, so that a proof is too.
/// <see cref="Spans"/> is faster and is not.
/// </summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double even = 0,
            odd = 0;
        var i = 0;
        for (; i + 1 < a.Length; i += 2)
        {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }

        return even + odd + (i < a.Length ? a[i] * b[i] : 0);
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    /// <summary>sum += factor · term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> sum, double factor, ReadOnlySpan<double> term)
    {
        var i = 0;
        for (; i + Vector<double>.Count <= term.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(sum[i..]) + (factor * new Vector<double>(term[i..]))).CopyTo(sum[i..]);
        }

        for (; i < term.Length; i++)
        {
            sum[i] += factor * term[i];
        }
    }
}
