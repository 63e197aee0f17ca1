using System.Numerics;
using FftFlat;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// An in-place FFT plan of any length that allocates nothing once built: FftFlat for powers of two, and Bluestein's
/// chirp convolution over it for the rest. A plan holds scratch space, so each thread needs its own.
/// </summary>
internal sealed class Fft
{
    private readonly FastFourierTransform? core;
    private readonly Complex[] chirp = [];
    private readonly Complex[] kernel = [];
    private readonly Complex[] scratch = [];

    public Fft(int length)
    {
        Length = length;
        if (BitOperations.IsPow2(length))
        {
            core = length > 1 ? new FastFourierTransform(length) : null;
            return;
        }

        var padded = (int)BitOperations.RoundUpToPowerOf2((uint)((2 * length) - 1));
        core = new FastFourierTransform(padded);
        chirp = new Complex[length];
        kernel = new Complex[padded];
        scratch = new Complex[padded];
        var roots = UnitRoots.Of(2 * length);
        for (var n = 0; n < length; n++)
        {
            var root = roots[(int)((long)n * n % (2 * length))];
            chirp[n] = Complex.Conjugate(root);
            kernel[n] = kernel[(padded - n) % padded] = root;
        }

        core.Forward(kernel);
    }

    public int Length { get; }

    /// <summary>X_m = Σ x_n e^{−2πimn/N}, n from 0.</summary>
    public void Forward(Span<Complex> values)
    {
        if (chirp.Length == 0)
        {
            core?.Forward(values);
            return;
        }

        Multiply(values, chirp, scratch);
        scratch.AsSpan(Length).Clear();
        core!.Forward(scratch);
        Multiply(scratch, kernel, scratch);
        core.Inverse(scratch);
        Multiply(chirp, scratch, values);
    }

    /// <summary>x_n = (1/N) Σ X_m e^{+2πimn/N}.</summary>
    public void Inverse(Span<Complex> values)
    {
        Forward(values);
        values[1..].Reverse();
        var scale = 1.0 / Length;
        foreach (ref var value in values)
        {
            value *= scale;
        }
    }

    private static void Multiply(ReadOnlySpan<Complex> left, ReadOnlySpan<Complex> right, Span<Complex> product)
    {
        for (var n = 0; n < left.Length; n++)
        {
            product[n] = left[n] * right[n];
        }
    }
}
