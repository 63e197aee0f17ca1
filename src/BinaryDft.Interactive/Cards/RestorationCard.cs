using System.Text;
using BinaryDft.Internal.Hosting;
using static System.FormattableString;

namespace BinaryDft.Interactive;

/// <summary>A restoration's card: the verdict, the bits shaded by confidence, and the instrument.</summary>
internal static class RestorationCard
{
    /// <summary>The most doubtful pixels that are tinted, so that a card stays small.</summary>
    private const int MostTinted = 300;

    private const int MostBits = 256;
    private const int BitsInRow = 48;
    private const int BitSide = 16;
    private const int PictureSide = 320;

    /// <summary>The doubt at which a bit begins to be tinted.</summary>
    private const double FaintestDoubt = 0.003;

    /// <summary>How strongly a bit is tinted: from 0 when it is sure to 1 for a toss-up, by the logarithm.</summary>
    public static double Tint(double confidence) =>
        Math.Clamp(Math.Log((1 - confidence) / FaintestDoubt) / Math.Log(0.5 / FaintestDoubt), 0, 1);

    public static string Verdict(RestorationResult result) =>
        result.Status == Status.NotFound ? "Not found" : result.Status.ToString();

    public static string Html(RestorationResult result)
    {
        var html =
            Markup.Headline(Verdict(result) + ".", result.Explanation)
            + Markup.Note(
                result.Status == Status.NotFound ? "The bits of the closest model, which does not fit:" : null
            )
            + (result.Image is { } image ? Pixels(result, image) : Bits(result))
            + Markup.Note(result.Doubtful.Count > 0 ? "The redder a bit, the more it is in doubt." : null)
            + Markup.Paragraph(result.Advice)
            + Markup.Note(Facts(result));
        return Markup.Box(Colour(result), html, $" data-status=\"{HostHook.StatusName(result)}\"");
    }

    public static string Text(RestorationResult result)
    {
        string?[] lines = [result.ToString(), SignalCards.Digits(result.Vector), result.Advice, Facts(result)];
        return string.Join('\n', lines.OfType<string>());
    }

    private static string Colour(RestorationResult result) =>
        result.Status switch
        {
            Status.Likely => Markup.Good,
            Status.Ambiguous => Theme.Colour(Ink.Data),
            _ => Theme.Colour(Ink.Wrong),
        };

    private static string Facts(RestorationResult result) => $"{result.Model} · {Words.Value(result.Elapsed)}";

    private static string Bits(RestorationResult result)
    {
        const double Filled = 0.9;
        var bits = result.Vector;
        var shown = Math.Min(bits.Length, MostBits);
        var shapes = new StringBuilder();
        for (var i = 0; i < shown; i++)
        {
            var column = i % BitsInRow;
            var row = i / BitsInRow;
            var ink = bits[i] == 1 ? Ink.Answer : Ink.Muted;
            shapes.Append(Square(column, row, Filled, ink, opacity: bits[i] == 1 ? 1 : 0.3));
            shapes.Append(Doubt(column, row, Filled, result.Confidence[i]));
        }

        var svg = Svg(Math.Min(shown, BitsInRow), ((shown - 1) / BitsInRow) + 1, BitSide, shapes.ToString());
        return Markup.Image(svg, $"The bits as squares, blue for a 1: {SignalCards.Summary(bits)}", "")
            + Markup.Paragraph(SignalCards.Digits(bits), "font-size:14px;" + Markup.Monospace)
            + Markup.Note(bits.Length > shown ? $"The first {shown} of {Words.Count(bits.Length, "bit")}." : null);
    }

    private static string Pixels(RestorationResult result, BinaryImage image)
    {
        var source = Pictures.Grey(image.Shape, (row, column) => image[row, column]);
        var size = Invariant($"width='{image.Columns}' height='{image.Rows}'");
        var picture = $"<image {size} preserveAspectRatio='none' style='image-rendering:pixelated' href='{source}'/>";
        var doubts = result
            .Doubtful.Take(MostTinted)
            .Select(bit => Doubt(bit % image.Columns, bit / image.Columns, side: 1, result.Confidence[bit]));
        var scale = (double)PictureSide / Math.Max(image.Rows, image.Columns);
        var svg = Svg(image.Columns, image.Rows, scale, picture + string.Concat(doubts));
        return Markup.Image(svg, $"The restored image: {SignalCards.Summary(image)}", "border:1px solid #9aa0a6")
            + Markup.Note(result.Doubtful.Count > MostTinted ? $"Only the {MostTinted} least sure are tinted." : null);
    }

    private static string Doubt(int x, int y, double side, double confidence)
    {
        // Even a toss-up lets its bit show through.
        const double Strongest = 0.75;
        return Tint(confidence) is > 0 and var tint ? Square(x, y, side, Ink.Wrong, Strongest * tint) : "";
    }

    private static string Square(int x, int y, double side, Ink ink, double opacity) =>
        Invariant($"<path d='M{x} {y}h{side}v{side}h-{side}z' fill='{Theme.Colour(ink)}' opacity='{opacity:F2}'/>");

    private static string Svg(int columns, int rows, double scale, string shapes)
    {
        var size = Invariant($"width='{columns * scale:F0}' height='{rows * scale:F0}' viewBox='0 0 {columns} {rows}'");
        var svg = $"<svg xmlns='http://www.w3.org/2000/svg' {size}>{shapes}</svg>";
        return "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
    }
}
