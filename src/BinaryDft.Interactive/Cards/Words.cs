using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace BinaryDft.Interactive;

/// <summary>Values as short plain text, the same in every culture.</summary>
internal static partial class Words
{
    private const int MostCharacters = 240;
    private const int MostItems = 12;

    public static string Value(object? value) =>
        value switch
        {
            null => "",
            string text => Clip(text),
            BinaryVector x => Clip(string.Concat(x.Take(MostCharacters + 1))),
            LevelSignal x => Clip(LevelCards.Values(x)),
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

    /// <summary>A sentence for a terminal, with its 2.26E-08 and 10^-11 set as 2.26 × 10⁻⁸ and 10⁻¹¹.</summary>
    public static string Typeset(string sentence) =>
        PowerOfTen()
            .Replace(sentence, match =>
            {
                var exponent = int.Parse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture);
                return match.Groups["mantissa"] is { Success: true, Value: var mantissa }
                    ? $"{mantissa} × 10{Raised(exponent)}"
                    : $"10{Raised(exponent)}";
            });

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

    private static string Scientific(string mantissa, int exponent) =>
        $"{mantissa.TrimEnd('0').TrimEnd('.')} × 10{Raised(exponent)}";

    private static string Raised(int exponent) =>
        string.Concat(
            exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'])
        );

    private static string Items(List<object?> items) =>
        string.Join(", ", items.Take(MostItems).Select(Value)) + (items.Count > MostItems ? ", …" : "");

    private static string Clip(string text) => text.Length <= MostCharacters ? text : text[..MostCharacters] + "…";

    [GeneratedRegex(@"\b(?:(?<mantissa>[0-9](?:\.[0-9]+)?)E(?=[-+])|10\^)(?<exponent>[-+]?[0-9]{1,9})\b(?!\.[0-9])")]
    private static partial Regex PowerOfTen();
}
