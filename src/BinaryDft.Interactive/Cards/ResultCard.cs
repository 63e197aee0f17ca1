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
            + Markup.Note(!HasFit(result) ? "The closest vector seen, which does not fit:" : null)
            + Answer(result)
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
                result.Data.Levels.Count > 2 ? LevelCards.Values(result.Signal) : SignalCards.Digits(result.Vector),
                result.Advice,
                Facts(result),
            }.OfType<string>()
        );

    private static bool HasFit(InversionResult result) => result.Status >= Status.Ambiguous;

    private static string Answer(InversionResult result)
    {
        if (result.Data.Levels.Count > 2)
        {
            return LevelCards.Html(result.Signal);
        }

        return result.Image is { } image ? SignalCards.Html(image) : SignalCards.Html(result.Vector);
    }

    private static string Facts(InversionResult result) =>
        $"residual χ₂ = {Words.Number(result.Residual, digits: 2)} · method: "
        + $"{result.Method} · {Words.Value(result.Elapsed)}";

    private static string Rivals(InversionResult result)
    {
        var hasBits = result.Data.Levels.Count == 2;
        List<string> rivals = hasBits
            ? [.. result.Solutions.Except([result.Vector]).Select(SignalCards.Digits)]
            : [.. result.Signals.Except([result.Signal]).Select(LevelCards.Values)];
        var shown = rivals
            .Take(MostRivals)
            .Select(text => Markup.Paragraph(text, "font-size:14px;" + Markup.Monospace));
        var rest =
            rivals.Count > MostRivals
                ? $"The first {MostRivals}; {(hasBits ? "Solutions" : "Signals")} holds all that were found."
                : null;
        var odds = result.IsConfident ? ", over 1000 times less likely" : "";
        return rivals.Count == 0
            ? ""
            : Markup.Folded(
                $"{Words.Count(rivals.Count, "other vector")} found to fit{odds}",
                string.Concat(shown) + Markup.Note(rest)
            );
    }
}
