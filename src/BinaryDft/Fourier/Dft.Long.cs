using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft;

// The forward transform to a stated number of digits, which may be more than doubles hold.
// C# also reads a bare 0 or default as a Convention. The low priority keeps that meaning in x.Spectrum(3, 0).
[SuppressMessage("ApiDesign", "RS0026", Justification = "The digits are required, and the other overloads win a tie.")]
public static partial class Dft
{
    /// <summary>
    /// Coefficients 0..<paramref name="band"/> of a vector, rounded to up to 1,000 significant digits:
    /// <c>x.Spectrum(band: 1, digits: 85)</c>.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public static Spectrum Spectrum(
        this BinaryVector x,
        int band,
        int digits,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => x.Spectrum(Frequencies.Band(x.Length, band), digits, convention, levels);

    /// <summary>The coefficients of a vector at any frequencies, rounded to up to 1,000 significant digits.</summary>
    [OverloadResolutionPriority(-1)]
    public static Spectrum Spectrum(
        this BinaryVector x,
        IEnumerable<Frequency> frequencies,
        int digits,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => ToDigits(x.Spectrum(frequencies, convention, levels), x, digits);

    /// <summary>The square band of an image, rounded to up to 1,000 significant digits.</summary>
    [OverloadResolutionPriority(-1)]
    public static Spectrum Spectrum(
        this BinaryImage image,
        int band,
        int digits,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => image.Spectrum(Frequencies.Band(image.Shape, band), digits, convention, levels);

    /// <summary>The coefficients of an image at any frequencies, rounded to up to 1,000 significant digits.</summary>
    [OverloadResolutionPriority(-1)]
    public static Spectrum Spectrum(
        this BinaryImage image,
        IEnumerable<Frequency> frequencies,
        int digits,
        Convention convention = Convention.Paper,
        Levels? levels = null
    ) => ToDigits(image.Spectrum(frequencies, convention, levels), image.Bits, digits);

    /// <summary>The band of a vector or image of any levels, rounded to up to 1,000 significant digits.</summary>
    public static Spectrum Spectrum(
        this LevelSignal x,
        int band,
        int digits,
        Convention convention = Convention.Paper
    ) => x.Spectrum(Frequencies.Band(x.Shape, band), digits, convention);

    /// <summary>A signal of any levels at any frequencies, rounded to up to 1,000 significant digits.</summary>
    public static Spectrum Spectrum(
        this LevelSignal x,
        IEnumerable<Frequency> frequencies,
        int digits,
        Convention convention = Convention.Paper
    ) => ToDigits(x.Spectrum(frequencies, convention), x.Searched, digits);

    /// <summary>The spectrum of x in doubles, rounded or computed afresh to so many digits.</summary>
    internal static Spectrum ToDigits(Spectrum data, ISignal x, int digits)
    {
        if (Digits.Check(digits) <= Digits.OfDouble)
        {
            return data.Rounded(digits);
        }

        Require.NoRefusal(LongDft.Refusal(data.Shape, data.Levels, data.Coefficients.Count));
        var transform = new LongDft(data.Shape, data.Convention, data.Levels, digits);
        var values = data.Coefficients.Select(c => (c.Frequency, transform.Value(x, c.Frequency)));
        return data.WithLong(new LongValues(data.Shape, values, digits));
    }
}
