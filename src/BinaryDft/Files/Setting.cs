using System.Globalization;

namespace BinaryDft;

/// <summary>Reads the settings that a header line and a command-line flag share, the same way in any culture.</summary>
internal static class Setting
{
    public static double Number(string text, string what)
    {
        var span = text.AsSpan().Trim();
        return
            !span.IsEmpty
            && ValueScanner.Scan(span, decimalComma: true, out var value) == span.Length
            && !value.IsComplex
            ? value.Real.Value
            : throw Require.Failure($"The {what} must be a finite number, not '{Excerpt.Of(text)}'.");
    }

    public static long Long(string text, string what) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole) ? whole
        : Number(text, what) is var number
        && double.IsInteger(number)
        && !text.Contains(',', StringComparison.Ordinal)
        && !text.EndsWith(".000", StringComparison.Ordinal)
            ? (long)number
        : throw Require.Failure($"The {what} must be a whole number, not '{Excerpt.Of(text)}'.");

    public static int Whole(string text, string what) =>
        Long(text, what) is var whole and >= int.MinValue and <= int.MaxValue
            ? (int)whole
            : throw Require.Failure($"The {what} {Excerpt.Of(text)} is past the limit of {int.MaxValue}.");

    public static Shape Length(string text) => Limits.CheckLength(Long(text, "length"));

    public static Shape Size(string text) =>
        text.Split('x', 'X', '×') is [var rows, var columns]
            ? new Shape(Whole(rows, "size"), Whole(columns, "size"))
            : throw Require.Failure($"The size must be rows x columns, such as 29x29, not '{Excerpt.Of(text)}'.");

    public static Levels Levels(string text)
    {
        string pair = text.Trim(' ', '(', ')', '[', ']');
        char separator = ";\t,".FirstOrDefault(pair.Contains, ' ');
        return pair.Split(separator, StringSplitOptions.RemoveEmptyEntries) is [var zero, var one]
            ? new Levels(Number(zero, "first of the levels"), Number(one, "second of the levels"))
            : throw Require.Failure($"The levels must be two numbers, such as -1,1, not '{Excerpt.Of(text)}'.");
    }

    public static Convention Convention(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "scipy" or "julia" or "r" or "fftw" => BinaryDft.Convention.NumPy,
            "octave" => BinaryDft.Convention.Matlab,
            "math.net" => BinaryDft.Convention.MathNet,
            _ => Conventions.Parse(Excerpt.Of(text)),
        };

    public static double Norm(string text) =>
        text.Trim().ToLowerInvariant() is "inf" or "infinity" or "∞"
            ? double.PositiveInfinity
            : Require.Norm(Number(text, "norm"));

    public static AngleUnit Angle(string text) =>
        ColumnNames.UnitOf(text)
        ?? throw Require.Failure($"The angle unit must be degrees or radians, not '{Excerpt.Of(text)}'.");

    /// <summary>How a message names a flag: as typed on the command line, and as set in C#.</summary>
    public static string Hint(string flag, string property) => $"{flag} (in C#, ReadOptions.{property})";
}
