using System.Numerics;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Fourier;

/// <summary>A coefficient with all its written digits.</summary>
internal readonly record struct LongValue(LongDecimal Real, LongDecimal Imaginary)
{
    public LongValue Conjugate => this with { Imaginary = -Imaginary };
}

/// <summary>
/// The values of a spectrum that has more digits than doubles hold. Like any written numbers, each is good to half a
/// unit of its last significant digit, or of the last decimal that any of them shows if that is coarser.
/// </summary>
internal sealed class LongValues
{
    private readonly Dictionary<Frequency, LongValue> values = [];
    private readonly int finestExponent;

    /// <summary>
    /// The values at any frequencies, good to so many <paramref name="digits"/>. Of a conjugate pair, the one that a
    /// <see cref="Spectrum"/> keeps wins.
    /// </summary>
    public LongValues(Shape shape, IEnumerable<(Frequency Frequency, LongValue Value)> given, int digits)
    {
        Digits = digits;
        foreach (var (frequency, value) in given)
        {
            var (kept, conjugated) = Frequencies.Fold(shape, frequency);
            values[kept] = conjugated ? values.GetValueOrDefault(kept, value.Conjugate) : value;
        }

        finestExponent = values
            .Where(entry => entry.Key != default)
            .Select(entry => Math.Min(entry.Value.Real.Exponent, entry.Value.Imaginary.Exponent))
            .DefaultIfEmpty()
            .Min();
    }

    /// <summary>The significant digits that are right.</summary>
    public int Digits { get; }

    public IEnumerable<(Frequency Frequency, LongValue Value)> All => values.Select(entry => (entry.Key, entry.Value));

    /// <summary>The value at a frequency that a spectrum keeps.</summary>
    public LongValue this[Frequency frequency] => values[frequency];

    /// <summary>e, where a part is good to half of 10^e.</summary>
    public int LastPlace(LongDecimal part) =>
        part.Mantissa.IsZero ? finestExponent : Math.Max(part.LeadingExponent - Digits + 1, finestExponent);

    /// <summary>The nearest doubles. Coefficient 0 counts as exact.</summary>
    public Coefficient InDoubles(Frequency frequency)
    {
        var (real, imaginary) = values[frequency];
        double Bound(LongDecimal part) => frequency == default ? 0 : 0.5 * Math.Pow(10, LastPlace(part));
        return new Coefficient(frequency, new Complex(real.ToDouble(), imaginary.ToDouble()))
        {
            RealBound = Bound(real),
            ImaginaryBound = Bound(imaginary),
        };
    }
}
