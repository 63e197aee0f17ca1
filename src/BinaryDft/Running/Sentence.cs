using System.Globalization;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Running;

/// <summary>
/// Interpolated text whose numbers read alike in every culture. It may be written in several pieces joined by +.
/// </summary>
[InterpolatedStringHandler]
internal ref struct Sentence(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public static string Of(Sentence sentence) => sentence.text.ToStringAndClear();

    /// <summary>A number to two digits, as a person would write it: 150, 0.02, 7e-5.</summary>
    public static string Roughly(double value)
    {
        var rounded = double.Parse(Of($"{value:G2}"), CultureInfo.InvariantCulture);
        return Math.Abs(rounded) is 0 or (>= 1e-3 and < 1e6) ? Of($"{rounded:0.####}") : Of($"{rounded:0.#e-0}");
    }

    public void AppendLiteral(string literal) => text.AppendLiteral(literal);

    public void AppendFormatted<T>(T value, string? format = null) => text.AppendFormatted(value, format);
}
