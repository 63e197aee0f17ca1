using System.Collections;
using System.Globalization;
using System.Numerics;

namespace BinaryDft.Interactive;

/// <summary>Values as short plain text, the same in every culture.</summary>
internal static class Words
{
    private const int MostCharacters = 240;
    private const int MostItems = 12;

    public static string Value(object? value) =>
        value switch
        {
            null => "",
            string text => Clip(text),
            BinaryVector x => Clip(string.Concat(x.Take(MostCharacters + 1))),
            Status status => status == Status.NotFound ? "not found" : status.ToString().ToLowerInvariant(),
            bool truth => truth ? "yes" : "no",
            double or float or decimal => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            int or long or ulong or uint => Whole(
                new BigInteger(Convert.ToDecimal(value, CultureInfo.InvariantCulture))
            ),
            BigInteger whole => Whole(whole),
            Complex z => $"{Number(z.Real)} {(z.Imaginary < 0 ? '−' : '+')} {Number(Math.Abs(z.Imaginary))}i",
            TimeSpan time => time.TotalSeconds < 1
                ? $"{Number(time.TotalMilliseconds, digits: 2)} ms"
                : $"{Number(time.TotalSeconds, digits: 3)} s",
            IEnumerable items when value.ToString() == value.GetType().ToString() => Items(
                items.Cast<object?>().Take(MostItems + 1).ToList()
            ),
            _ => Clip(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>A number to a few significant digits, as 0.0123, 12,345 or 1.23 × 10⁻⁹.</summary>
    public static string Number(double value, int digits = 4)
    {
        var size = Math.Abs(value);
        if (!double.IsFinite(value))
        {
            return value switch
            {
                double.PositiveInfinity => "∞",
                double.NegativeInfinity => "−∞",
                _ => "–",
            };
        }

        var parts = size.ToString("E" + (digits - 1), CultureInfo.InvariantCulture).Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        var text =
            size == 0 || size is >= 1e-4 and < 1e7
                ? size.ToString(
                    "#,0." + new string('#', Math.Max(0, digits - 1 - exponent)),
                    CultureInfo.InvariantCulture
                )
                : Scientific(parts[0], exponent);
        return value < 0 ? "−" + text : text;
    }

    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Whole(BigInteger whole)
    {
        var size = BigInteger.Abs(whole);
        var log = size.IsZero ? 0 : BigInteger.Log10(size);
        var text =
            log < 18
                ? size.ToString("N0", CultureInfo.InvariantCulture)
                : Scientific(Math.Pow(10, log % 1).ToString("F3", CultureInfo.InvariantCulture), (int)log);
        return whole.Sign < 0 ? "−" + text : text;
    }

    private static string Scientific(string mantissa, int exponent)
    {
        var raised = exponent
            .ToString(CultureInfo.InvariantCulture)
            .Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']);
        return $"{mantissa.TrimEnd('0').TrimEnd('.')} × 10{string.Concat(raised)}";
    }

    private static string Items(List<object?> items) =>
        string.Join(", ", items.Take(MostItems).Select(Value)) + (items.Count > MostItems ? ", …" : "");

    private static string Clip(string text) => text.Length <= MostCharacters ? text : text[..MostCharacters] + "…";
}
