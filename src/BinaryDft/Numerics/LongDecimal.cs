using System.Globalization;
using System.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// A decimal number exactly as it is written, trailing zeros included: <paramref name="Mantissa"/> ·
/// 10^<paramref name="Exponent"/>.
/// </summary>
internal readonly record struct LongDecimal(BigInteger Mantissa, int Exponent)
{
    /// <summary>A number with more zeros than this before its first digit is written with an exponent.</summary>
    private const int MostLeadingZeros = 6;

    /// <summary>The significant digits; none for zero.</summary>
    public int Digits => Mantissa.IsZero ? 0 : DigitText.Length;

    /// <summary>e, where the first digit stands at 10^e.</summary>
    public int LeadingExponent => Exponent + Digits - 1;

    /// <summary>The number as a fraction, whose denominator is positive.</summary>
    public (BigInteger Over, BigInteger Under) Fraction => (Mantissa * Ten(Exponent), Ten(-Exponent));

    private string DigitText => BigInteger.Abs(Mantissa).ToString(CultureInfo.InvariantCulture);

    public static LongDecimal operator -(LongDecimal number) => number with { Mantissa = -number.Mantissa };

    public static LongDecimal operator -(LongDecimal a, LongDecimal b) =>
        new(
            (a.Mantissa * Ten(a.Exponent - b.Exponent)) - (b.Mantissa * Ten(b.Exponent - a.Exponent)),
            Math.Min(a.Exponent, b.Exponent)
        );

    /// <summary>The shortest decimal that gives this double: 0.1 for 0.1.</summary>
    public static LongDecimal Of(double value)
    {
        var parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return new(
            BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture),
            exponent - (point < 0 ? 0 : parts[0].Length - point - 1)
        );
    }

    /// <summary>A fraction, rounded to so many significant digits. A zero gets as many decimals.</summary>
    public static LongDecimal Of(BigInteger over, BigInteger under, int digits)
    {
        if (over.IsZero)
        {
            return new(0, -digits);
        }

        // The logarithms may be a digit off next to a power of ten, so it starts too fine.
        var exponent = (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(over)) - BigInteger.Log10(under)) - digits;
        while (At(over, under, exponent).Digits > digits)
        {
            exponent++;
        }

        return At(over, under, exponent);
    }

    public LongDecimal Rounded(int digits) => Digits <= digits ? this : Of(Fraction.Over, Fraction.Under, digits);

    public LongDecimal WithoutTrailingZeros()
    {
        var zeros = Digits - DigitText.TrimEnd('0').Length;
        return Mantissa.IsZero ? default : new(Mantissa / Ten(zeros), Exponent + zeros);
    }

    /// <summary>Whether printing a binary float with a mantissa of so many bits gives these very digits.</summary>
    public bool IsPrintedFloat(int bits)
    {
        var (over, under) = Fraction;
        over = BigInteger.Abs(over);
        var shift = bits + (int)(under.GetBitLength() - over.GetBitLength());
        BigInteger Scaled(BigInteger number, int by) => number << Math.Max(by, 0);
        shift -= (Scaled(over, shift) / Scaled(under, -shift)).GetBitLength() > bits ? 1 : 0;
        var nearest = Nearest(Scaled(over, shift), Scaled(under, -shift));

        // A tie may have gone either way, so the float need only lie within half a unit of the last digit.
        var gap = (Scaled(nearest, -shift) * under) - Scaled(over, shift);
        return 2 * BigInteger.Abs(gap) <= Scaled(Ten(Exponent), shift);
    }

    public double ToDouble() => double.Parse(ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);

    public override string ToString()
    {
        var sign = Mantissa.Sign < 0 ? "-" : "";
        var text = DigitText;
        var leading = Exponent + text.Length - 1;
        if (Exponent > 0 || leading < -MostLeadingZeros)
        {
            var rest = text.Length > 1 ? "." + text[1..] : "";
            return string.Create(CultureInfo.InvariantCulture, $"{sign}{text[0]}{rest}e{leading}");
        }

        text = text.PadLeft(1 - Exponent, '0');
        return sign + (Exponent == 0 ? text : text.Insert(text.Length + Exponent, "."));
    }

    /// <summary>The fraction, rounded to a multiple of 10^<paramref name="exponent"/>.</summary>
    private static LongDecimal At(BigInteger over, BigInteger under, int exponent) =>
        new(Nearest(over * Ten(-exponent), under * Ten(exponent)), exponent);

    private static BigInteger Nearest(BigInteger over, BigInteger under) =>
        ((2 * over) + (over.Sign * under)) / (2 * under);

    /// <summary>10 to a power, or 1 if the power is negative.</summary>
    private static BigInteger Ten(int power) => BigInteger.Pow(10, Math.Max(power, 0));
}
