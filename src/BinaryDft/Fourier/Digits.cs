using System.Globalization;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Fourier;

/// <summary>Decimal rounding, done through text so that it agrees with what a program would print.</summary>
internal static class Digits
{
    /// <summary>The most significant digits that a number may have, and that a double needs.</summary>
    public const int Most = 1000,
        OfDouble = 17;

    public static int Check(int digits) => Require.Between(digits, 1, Most, "number of digits");

    /// <summary>The shortest text that reads back to the same double, in any culture.</summary>
    public static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>The bound that <see cref="Round"/> gives, several times faster.</summary>
    public static double Bound(double value, int digits)
    {
        // Next to a power of ten only the text can tell, and from 9.5 on the rounding may carry.
        const double JustOverOne = 0.001;
        const double UnderNineAndAHalf = 0.97;
        var log = Math.Log10(Math.Abs(value));
        var exponent = Math.Floor(log);
        return log - exponent is > JustOverOne and < UnderNineAndAHalf
            ? 0.5 * Math.Pow(10, exponent - digits + 1)
            : Round(value, digits).Bound;
    }

    /// <summary>The value rounded to up to 17 significant digits, and half a unit in the last of them.</summary>
    public static (double Value, double Bound) Round(double value, int digits)
    {
        if (value == 0)
        {
            return (0, 0);
        }

        Span<char> format = ['E', (char)('0' + ((digits - 1) / 10)), (char)('0' + ((digits - 1) % 10))];
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out var written, format, CultureInfo.InvariantCulture);
        text = text[..written];
        var exponent = int.Parse(text[(text.IndexOf('E') + 1)..], CultureInfo.InvariantCulture);
        return (double.Parse(text, CultureInfo.InvariantCulture), 0.5 * Math.Pow(10, exponent - digits + 1));
    }
}
