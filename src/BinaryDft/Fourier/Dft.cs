using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

/// <summary>The forward and inverse DFT, and the distance χ that it gives.</summary>
public static partial class Dft
{
    /// <summary>Coefficients 0..<paramref name="band"/> of a vector, exact to double precision.</summary>
    public static Spectrum Spectrum(
        this BinaryVector x,
        int band,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => x.Spectrum(Frequencies.Band(x.Length, band), convention, levels);

    /// <summary>The coefficients of a vector at any frequencies: <c>x.Spectrum([0, 1, 5])</c>.</summary>
    public static Spectrum Spectrum(
        this BinaryVector x,
        IEnumerable<Frequency> frequencies,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => Transform(x.Length, x, frequencies, convention, levels?.OfBits());

    /// <summary>The coefficients |k|, |l| ≤ <paramref name="band"/> of an image.</summary>
    public static Spectrum Spectrum(
        this BinaryImage image,
        int band,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => image.Spectrum(Frequencies.Band(image.Shape, band), convention, levels);

    /// <summary>The coefficients of an image at any frequencies, such as <see cref="Frequencies.Disc"/>.</summary>
    public static Spectrum Spectrum(
        this BinaryImage image,
        IEnumerable<Frequency> frequencies,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => Transform(image.Shape, image.Bits, frequencies, convention, levels?.OfBits());

    /// <summary>The coefficients up to <paramref name="band"/> of a vector or image of any levels.</summary>
    public static Spectrum Spectrum(this LevelSignal x, int band, Convention convention = Convention.Paper) =>
        x.Spectrum(Frequencies.Band(x.Shape, band), convention);

    /// <summary>The coefficients of a vector or image of any levels, at any frequencies.</summary>
    public static Spectrum Spectrum(
        this LevelSignal x,
        IEnumerable<Frequency> frequencies,
        Convention convention = Convention.Paper
    ) => Transform(x.Shape, x.Searched, frequencies, convention, x.Levels);

    private static Spectrum Transform(
        Shape shape,
        ISignal x,
        IEnumerable<Frequency> frequencies,
        Convention convention,
        Levels? levels
    )
    {
        levels ??= Levels.Binary;
        Frequency[] kept = [.. frequencies.Select(f => Frequencies.Fold(shape, f).Kept)];
        var parts = PartialDft.Of(shape, x, kept, convention.Origin());
        var scale = convention.Scale(shape.Length);
        var coefficients = kept.Select(
            (f, i) =>
            {
                var value =
                    (levels.Step * new Complex(parts[2 * i], parts[(2 * i) + 1]))
                    + (f == default ? levels.Zero * shape.Length : 0);
                return new Coefficient(f, convention.Signed(value * scale));
            }
        );
        return new Spectrum(shape, coefficients, convention, levels);
    }
}
