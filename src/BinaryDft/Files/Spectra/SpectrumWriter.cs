using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// Writes the spectrum format, so that every value and every uncertainty reads back to the same bits. It says version 2
/// only for long numbers, which a reader of version 1 would cut short, and for more than two levels.
/// </summary>
internal static class SpectrumWriter
{
    public static void Write(Spectrum data, TextWriter output)
    {
        var coefficients = data.Coefficients;
        int? rounding = data.LongDigits ?? CommonRounding(coefficients);
        double noise = coefficients[^1].IsMean ? 0 : coefficients[^1].Noise;
        bool noiseColumn = coefficients.Any(c => c.Noise != (c.IsMean ? 0 : noise));

        void Header(string key, string? value) => output.Write(value is null ? "" : $"# {key}: {value}\n");
        output.Write(data.Long is null && data.Levels.AreTwo ? "# binarydft spectrum 1\n" : "# binarydft spectrum 2\n");
        Header(data.Shape.IsImage ? "size" : "length", data.Shape.ToString());
        Header("convention", data.Convention.Name());
        Header("levels", data.Levels == Levels.Binary ? null : data.Levels.Text);
        Header(
            "rounding",
            rounding switch
            {
                null => null,
                FileHeader.Unrounded => "none",
                1 => "1 digit",
                _ => $"{Text(rounding.Value)} digits",
            }
        );
        Header("noise", noiseColumn || noise == 0 ? null : Text(noise));
        Header("tolerance", data.Tolerance is null ? null : Text(data.Tolerance.Epsilon));
        Header(
            "norm",
            data.Tolerance?.Norm switch
            {
                null or 2 => null,
                double.PositiveInfinity => "inf",
                double p => Text(p),
            }
        );
        output.Write(data.Shape.IsImage ? "k,l,re,im" : "m,re,im");
        output.Write(noiseColumn ? ",noise" : "");
        output.Write(rounding is null ? ",re_bound,im_bound\n" : "\n");
        foreach (var c in coefficients)
        {
            output.Write(data.Shape.IsImage ? $"{Text(c.Frequency.K)}," : "");
            var (real, imaginary) = PartsOf(data, c);
            output.Write($"{Text(c.Frequency.L)},{real},{imaginary}");
            output.Write(noiseColumn ? $",{Text(c.Noise)}" : "");
            output.Write(rounding is null ? $",{Text(c.RealBound)},{Text(c.ImaginaryBound)}\n" : "\n");
        }
    }

    /// <summary>
    /// The coefficient with the bounds that a "# rounding" line stands for. Zeros and coefficient 0 are exact.
    /// </summary>
    public static Coefficient WithRounding(Coefficient c, int digits)
    {
        double Bound(double part) =>
            c.IsMean || digits is FileHeader.Unrounded or > Digits.OfDouble ? 0 : Digits.Bound(part, digits);
        return c with { RealBound = Bound(c.Value.Real), ImaginaryBound = Bound(c.Value.Imaginary) };
    }

    /// <summary>
    /// The "# rounding" line that gives every bound, or null if the bounds need columns of their own.
    /// </summary>
    private static int? CommonRounding(IReadOnlyList<Coefficient> coefficients) =>
        Enumerable
            .Range(FileHeader.Unrounded, Digits.OfDouble + 1)
            .Cast<int?>()
            .FirstOrDefault(digits => coefficients.All(c => WithRounding(c, digits!.Value) == c));

    private static (string Real, string Imaginary) PartsOf(Spectrum data, Coefficient c) =>
        data.Long is null ? (Text(c.Value.Real), Text(c.Value.Imaginary)) : data.Written(c.Frequency);

    private static string Text(double value) => Digits.Text(value);
}
