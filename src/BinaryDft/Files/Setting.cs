using System.Globalization;
using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Files;

/// <summary>Reads the settings that a header line and a command-line flag share, the same way in any culture.</summary>
internal static class Setting
{
    public static double Number(string text, string what) => Quantity(text, what, WrittenUnit.None);

    public static ReadOptions WithFrequencyStep(this ReadOptions options, string text) =>
        options with
        {
            FrequencyStep = Quantity(text, "frequency step", WrittenUnit.Hertz),
            StepIsInHertz = text.Contains("hz", StringComparison.OrdinalIgnoreCase),
        };

    public static long Long(string text, string what)
    {
        if (long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole))
        {
            return whole;
        }

        // "1,000" and "1.000" may be a thousand, and "64k" may be 65536.
        double number = Number(text, what);
        bool isUnclear =
            text.Contains(',', StringComparison.Ordinal)
            || text.EndsWith(".000", StringComparison.Ordinal)
            || char.IsLetter(text.TrimEnd()[^1]);
        return double.IsInteger(number) && !isUnclear
            ? (long)number
            : throw Require.Failure($"The {what} must be a whole number, not '{Excerpt.Of(text)}'.");
    }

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
        string list = text.Trim(' ', '(', ')', '[', ']');
        if (list.Split("..") is [var lowest, var highest])
        {
            return BinaryDft.Levels.Range(
                Whole(lowest, "lowest level of a range"),
                Whole(highest, "highest level of a range")
            );
        }

        char separator = ";\t,".FirstOrDefault(list.Contains, ' ');
        return list.Split(separator, StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var zero, var one] => new Levels(Number(zero, "first of the levels"), Number(one, "second of the levels")),
            { Length: > 2 } more => BinaryDft.Levels.Of(more.Select(level => Number(level, "level"))),
            _ => throw Require.Failure(
                $"The levels must be two numbers or more, such as -1,1, "
                    + $"or a range such as 0..255, not '{Excerpt.Of(text)}'."
            ),
        };
    }

    public static Convention Convention(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "scipy" or "julia" or "r" or "fftw" => BinaryDft.Convention.NumPy,
            "scipy-forward" or "numpy_forward" or "numpyforward" => BinaryDft.Convention.NumPyForward,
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

    private static double Quantity(string text, string what, WrittenUnit allowed)
    {
        var span = text.AsSpan().Trim();
        int length = ValueScanner.Scan(span, decimalComma: true, out var value);
        bool isReal = length > 0 && length == span.Length && !value.IsComplex;
        return isReal && (value.Real.Unit == WrittenUnit.None || value.Real.Unit == allowed)
            ? value.Real.Value
            : throw Require.Failure($"The {what} must be a finite number, not '{Excerpt.Of(text)}'.");
    }
}
