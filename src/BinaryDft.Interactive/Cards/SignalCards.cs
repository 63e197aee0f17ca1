using BinaryDft.Internal.Hosting;
using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>
/// The insides of the cards of vectors, images and spectra. Each stays short, however large its subject.
/// </summary>
internal static class SignalCards
{
    private const int MostBits = 8 * Pictures.BitsInRow;
    private const int MostCoefficients = 8;
    private const int MostLongDigits = 400;

    public static string Summary(BinaryVector x) => $"{Words.Count(x.Length, "bit")}, {Words.Count(x.Popcount, "one")}";

    public static string Summary(BinaryImage image) =>
        $"{Summary(image.Shape)}, {Words.Count(image.Bits.Popcount, "one")}";

    public static string Summary(Shape shape) =>
        shape.IsImage ? $"{shape.Rows} × {shape.Columns} pixels" : Words.Count(shape.Length, "bit");

    public static string Summary(Spectrum data)
    {
        var known = data.Coefficients.Sum(c => HostHook.IsReal(data.Shape, c.Frequency) ? 1 : 2);
        var size = data.Levels.Count == 2 ? Summary(data.Shape) : LevelCards.Size(data.Shape);
        return $"{Words.Count(data.Coefficients.Count, "coefficient")} of {size}, "
            + $"up to band {Words.Value(data.Band)} "
            + $"({Words.Number(100.0 * known / data.Length, digits: 2)}% of all, counting conjugates)";
    }

    /// <summary>The first bits as digits.</summary>
    public static string Digits(BinaryVector x) => string.Concat(x.Take(MostBits)) + (x.Length > MostBits ? "…" : "");

    public static string Html(BinaryVector x) =>
        Markup.Image(
            Pictures.Strip(HostHook.BitsOf(x)[..Math.Min(x.Length, MostBits)]),
            $"The bits as squares, blue for a 1: {Summary(x)}",
            ""
        )
        + Markup.Paragraph(Digits(x), "font-size:14px;" + Markup.Monospace)
        + Markup.Note(x.Length > MostBits ? $"The first {MostBits} of {Words.Count(x.Length, "bit")}." : null);

    public static string Html(BinaryImage image) =>
        Picture(image.Shape, (row, column) => image[row, column], $"A black and white image: {Summary(image)}");

    public static string Html(GreyImage image) =>
        Picture(image.Shape, (row, column) => image[row, column], $"A grey image: {Summary(image.Shape)}");

    public static string Html(Spectrum data)
    {
        var shown =
            data.Coefficients.Count > MostCoefficients + 1
                ? data.Coefficients.Take(MostCoefficients).ToList()
                : data.Coefficients;
        var rows = shown.Select(c =>
            new[]
            {
                data.Shape.IsImage ? Invariant($"{c.Frequency.K}, {c.Frequency.L}") : Words.Value(c.Frequency.M),
                Words.Number(c.Value.Real, digits: 9),
                Words.Number(c.Value.Imaginary, digits: 9),
                data.Tolerance is not null && !HostHook.IsMean(c) ? "see below" : Uncertainty(c, data.LongDigits),
            }
        );
        string?[] notes =
        [
            shown.Count < data.Coefficients.Count ? $"The first {shown.Count} are listed." : null,
            $"Convention: {HostHook.ConventionName(data.Convention)}.",
            data.Levels == Levels.Binary ? null : $"Levels: {LevelCards.Named(data.Levels)}.",
            data.Tolerance is { } test
                ? $"A vector fits when χ ≤ {Words.Number(test.Epsilon)} in the norm p = {Words.Number(test.Norm)}."
                : null,
        ];
        return (
                data.Shape.IsImage
                    ? ""
                    : Markup.Image(
                        Pictures.Magnitudes(data),
                        "The sizes of the known coefficients as bars, from frequency 1 to the highest",
                        ""
                    )
            )
            + Markup.Grid([data.Shape.IsImage ? "k, l" : "m", "real part", "imaginary part", "uncertainty"], [.. rows])
            + InFull(data, shown)
            + Markup.Note(string.Join(' ', notes.OfType<string>()));
    }

    public static string Picture(Shape shape, Func<int, int, double> ink, string altText)
    {
        var zoom = Math.Min(16, 300.0 / Math.Max(shape.Rows, shape.Columns));
        var width = Math.Max(1, shape.Columns * (zoom > 1 ? Math.Round(zoom) : zoom));
        var style = Invariant(
            $"width:{width:F0}px;border:1px solid #9aa0a6;image-rendering:{(zoom < 1 ? "auto" : "pixelated")}"
        );
        return Markup.Image(Pictures.Grey(shape, ink), altText, style);
    }

    /// <summary>Long numbers with all their digits, for as many coefficients as make a short paragraph.</summary>
    private static string InFull(Spectrum data, IEnumerable<Coefficient> shown)
    {
        if (data.LongDigits is not { } digits)
        {
            return "";
        }

        string Line(Frequency frequency, string part, string text) =>
            Markup.Paragraph($"{part} part of {frequency}: {text}", "font-size:13px;" + Markup.Monospace);
        return string.Concat(
            shown
                .Where(c => !HostHook.IsMean(c))
                .Take(Math.Max(1, MostLongDigits / (2 * digits)))
                .Select(c =>
                    Line(c.Frequency, "Real", data.Written(c.Frequency).Real)
                    + Line(c.Frequency, "Imaginary", data.Written(c.Frequency).Imaginary)
                )
        );
    }

    private static string Uncertainty(Coefficient c, int? longDigits) =>
        longDigits is { } digits && !HostHook.IsMean(c) ? $"good to {Words.Count(digits, "digit")}" : Uncertainty(c);

    private static string Uncertainty(Coefficient c)
    {
        if (c.Noise > 0)
        {
            return $"σ = {Words.Number(c.Noise, digits: 3)}";
        }

        var bound = Math.Max(c.RealBound, c.ImaginaryBound);
        return bound > 0 ? $"± {Words.Number(bound, digits: 2)}" : "exact";
    }
}
