using System.Globalization;
using System.Numerics;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Files.Text;

/// <summary>
/// A real number with the digits that it was written with. "-0.0120" has 3 significant digits and 4 decimals; "1.2e3"
/// has 2 and -2.
/// </summary>
/// <param name="Value">The number.</param>
/// <param name="Digits">Its significant digits, trailing zeros included; none for zero.</param>
/// <param name="Decimals">Its last digit stands at 10^-Decimals.</param>
/// <param name="Mark">The decimal point or comma, or '\0' if it has neither.</param>
internal readonly record struct WrittenNumber(double Value, int Digits, int Decimals, char Mark)
{
    /// <summary>
    /// The part that is left out of a purely real or purely imaginary value. It says nothing about the precision.
    /// </summary>
    public static WrittenNumber Omitted => new(0, 0, int.MinValue, '\0');

    /// <summary>The factor that is understood in a bare "i".</summary>
    public static WrittenNumber One => new(1, 1, 0, '\0');

    public WrittenUnit Unit { get; init; }

    /// <summary>How many characters before the end of its field the digits begin; 0 if there are none.</summary>
    public int FromEnd { get; init; }

    public bool IsOmitted => Decimals == int.MinValue;

    /// <summary>e, where the first digit that is not zero stands at 10^e.</summary>
    public int LeadingExponent => Digits - 1 - Decimals;

    /// <summary>The number with all its digits, from the text of its field.</summary>
    public LongDecimal Exactly(ReadOnlySpan<char> field)
    {
        if (FromEnd == 0 || Digits == 0)
        {
            return new LongDecimal((int)Value, IsOmitted ? 0 : -Decimals);
        }

        var digits = field[^FromEnd..].ToString().Where(char.IsAsciiDigit).SkipWhile(c => c == '0').Take(Digits);
        var size = BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture);
        return new LongDecimal(double.IsNegative(Value) ? -size : size, -Decimals);
    }

    /// <summary>The whole number that this is, but for the round-off of a computed one.</summary>
    public int? Whole =>
        Math.Abs(Value) < int.MaxValue && Math.Abs(Value - Math.Round(Value)) < 1e-9 ? (int)Math.Round(Value) : null;

    public WrittenNumber Negated() => this with { Value = -Value };

    /// <summary>The number times an SI prefix or a display's common factor, 10^<paramref name="exponent"/>.</summary>
    public WrittenNumber Scaled(int exponent)
    {
        if (exponent == 0 || IsOmitted)
        {
            return this;
        }

        // 10³ is exact in a double, and 10⁻³ is not.
        double scaled = exponent > 0 ? Value * Math.Pow(10, exponent) : Value / Math.Pow(10, -exponent);
        return this with { Value = scaled, Decimals = Decimals - exponent };
    }
}

/// <summary>A real or complex value as it was written.</summary>
internal readonly record struct WrittenValue(WrittenNumber Real, WrittenNumber Imaginary)
{
    public bool IsComplex => !Imaginary.IsOmitted;

    /// <summary>Whether the two numbers are a magnitude and a phase, as in "(5dB,120°)".</summary>
    public bool IsPolar => Imaginary.Unit.IsAngle();
}
