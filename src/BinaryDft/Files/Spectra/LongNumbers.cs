using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>Decides whether a table's numbers really have more digits than doubles, and keeps them if so.</summary>
internal static class LongNumbers
{
    /// <summary>
    /// Some programs print a double with 18 digits, the last of them wrong. No more are taken for long.
    /// </summary>
    private const int LongestShort = 18;

    /// <summary>The first so many rows show what kind of number was printed.</summary>
    private const int RowsExamined = 64;

    /// <summary>The bits of double, extended and quadruple precision, with the digits that each is good to.</summary>
    private static readonly (int Bits, int Digits)[] Floats = [(53, Digits.OfDouble), (64, 20), (113, 35)];

    /// <summary>
    /// The spectrum with its long values; as it is, if it has none or states an uncertainty beyond them.
    /// </summary>
    public static Spectrum Keep(Spectrum data, SpectrumValues values, Frequency[] frequencies, FileHeader header)
    {
        int? statedDigits = header.Options.Digits ?? header.Rounding;
        if (
            values.MostDigits <= Digits.OfDouble
            || statedDigits <= Digits.OfDouble
            || data.Tolerance is not null
            || data.Coefficients.Any(c => c.Noise > 0)
            || LongDft.Refusal(data.Shape, data.Levels, data.Coefficients.Count) is not null
        )
        {
            return data;
        }

        var kept = data.Coefficients.Select(c => c.Frequency).ToHashSet();
        var rows = frequencies
            .Select((frequency, row) => (Frequency: frequency, Row: row))
            .Where(entry => kept.Contains(Frequencies.Fold(data.Shape, entry.Frequency).Kept))
            .Select(entry => (entry.Frequency, Value: values.Exactly(entry.Row)));
        var examined = rows.Where(row => row.Frequency != default).Take(RowsExamined).Select(row => row.Value);
        int digits = Math.Min(values.MostDigits, statedDigits ?? Digits.Most);

        // What the writer says is so, though its numbers may look like doubles: 1.000… for one.
        digits =
            header.Version > 1 && statedDigits is not null ? digits : Math.Min(digits, DigitsBehind([.. examined]));
        return digits > Digits.OfDouble ? data.WithLong(new LongValues(data.Shape, rows, digits)) : data;
    }

    /// <summary>
    /// The most digits that can be right. A binary float that is printed long, or a short number padded with zeros, has
    /// no more than it had before.
    /// </summary>
    private static int DigitsBehind(LongValue[] values)
    {
        LongDecimal[] parts = [.. values.SelectMany(value => new[] { value.Real, value.Imaginary })];
        if (parts.All(part => part.WithoutTrailingZeros().Digits <= LongestShort))
        {
            return Digits.OfDouble;
        }

        // Among long numbers, the last few digits of all are zero only if they are padding.
        var written = parts.Max(part => part.Digits);
        var unpadded = parts.Max(part => part.WithoutTrailingZeros().Digits);
        return Floats
            .Where(kind => parts.All(part => part.IsPrintedFloat(kind.Bits)))
            .Select(kind => kind.Digits)
            .Append(written - unpadded > 1 ? unpadded : Digits.Most)
            .Min();
    }
}
