using BinaryDft.Internal.Hosting;

namespace BinaryDft.Interactive;

/// <summary>An inversion's card: the verdict in a sentence, the bits, then the residual, method and time.</summary>
internal static class ResultCard
{
    private const int MostRivals = 5;

    public static string Verdict(InversionResult result) =>
        result.Status == Status.NotFound ? "Not found" : result.Status.ToString();

    public static string Html(InversionResult result)
    {
        var colour = result switch
        {
            { IsConfident: true } => Markup.Good,
            { Status: Status.Ambiguous } => Theme.Colour(Ink.Data),
            _ => Theme.Colour(Ink.Wrong),
        };
        var html =
            Markup.Headline(Verdict(result) + ".", Words.Typeset(result.Explanation))
            + Markup.Note(result.Solutions.Count == 0 ? "The closest vector seen, which does not fit:" : null)
            + (result.Image is { } image ? SignalCards.Html(image) : SignalCards.Html(result.Vector))
            + Markup.Paragraph(Words.Typeset(result.Advice ?? ""))
            + Markup.Note(Facts(result))
            + Rivals(result)
            + (
                result.Steps.Count == 0
                    ? ""
                    : Markup.Folded(
                        "What was tried",
                        string.Concat(result.Steps.Select(Words.Typeset).Select(Markup.Note))
                    )
            );
        return Markup.Box(colour, html, $" data-status=\"{HostHook.StatusName(result)}\"");
    }

    public static string Text(InversionResult result) =>
        string.Join(
            '\n',
            new[]
            {
                result.ToString(),
                SignalCards.Digits(result.Vector),
                result.Advice,
                Facts(result),
            }.OfType<string>()
        );

    private static string Facts(InversionResult result) =>
        $"residual χ₂ = {Words.Number(result.Residual, digits: 2)} · method: "
        + $"{result.Method} · {Words.Value(result.Elapsed)}";

    private static string Rivals(InversionResult result)
    {
        var rivals = result.Solutions.Where(x => x != result.Vector).ToList();
        var shown = rivals
            .Take(MostRivals)
            .Select(x => Markup.Paragraph(SignalCards.Digits(x), "font-size:14px;" + Markup.Monospace));
        var rest = rivals.Count > MostRivals ? $"The first {MostRivals}; Solutions holds all that were found." : null;
        var odds = result.IsConfident ? ", over 1000 times less likely" : "";
        return rivals.Count == 0
            ? ""
            : Markup.Folded(
                $"{Words.Count(rivals.Count, "other vector")} found to fit{odds}",
                string.Concat(shown) + Markup.Note(rest)
            );
    }
}
