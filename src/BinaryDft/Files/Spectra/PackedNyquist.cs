using System.Numerics;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// The real FFTs of CMSIS, vDSP and others return N/2 complex numbers, and keep coefficient N/2, which is real, where
/// the imaginary part of coefficient 0 would be.
/// </summary>
internal static class PackedNyquist
{
    /// <summary>
    /// The rows with coefficient N/2 added as the last, if they are packed in that way; otherwise null.
    /// </summary>
    public static Coefficient[]? Unpack(Coefficient[] rows, ReadOptions options)
    {
        int n = options.Shape!.Length;
        if (options.Shape.IsImage || 2 * rows.Length != n || rows.Where((c, m) => c.Frequency.M != m).Any())
        {
            return null;
        }

        var levels = options.Levels ?? Levels.Binary;
        double scale = options.Convention!.Value.Scale(n);
        var both = rows[0];
        double noise = rows.Max(c => c.Noise);
        double roundOff = scale * ErrorBounds.OfDft(options.Shape, n) * (Math.Abs(levels.Zero) + Math.Abs(levels.Last));
        double reach = (ErrorBounds.TailSigmas * noise) + roundOff + (options.Tolerance?.Epsilon ?? 0);
        if (Math.Abs(both.Value.Imaginary) <= both.ImaginaryBound + reach)
        {
            return null;
        }

        // Half the sum of the two, and half their difference, count the ones at the even and at the odd positions. A
        // list that merely starts at frequency 1 gives no whole counts.
        double slack = (reach + both.RealBound + both.ImaginaryBound) / Math.Abs(scale * levels.Step);
        bool IsCount(double sum)
        {
            double count = ((sum / scale) - (levels.Zero * n)) / 2 / levels.Step;
            return Math.Abs(count - Math.Clamp(Math.Round(count), 0, n / 2 * levels.Alphabet.Largest)) <= slack;
        }

        if (!IsCount(both.Value.Real + both.Value.Imaginary) || !IsCount(both.Value.Real - both.Value.Imaginary))
        {
            return null;
        }

        var nyquist = new Coefficient(n / 2, new Complex(both.Value.Imaginary, 0))
        {
            RealBound = both.ImaginaryBound,
            ImaginaryBound = both.ImaginaryBound,
            Noise = noise,
        };
        return [both with { Value = both.Value.Real }, .. rows[1..], nyquist];
    }
}
