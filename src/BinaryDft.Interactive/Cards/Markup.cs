using System.Net;

namespace BinaryDft.Interactive;

/// <summary>
/// The pieces that cards are made of. Styles are inline, because a notebook that is not trusted loses its style sheets.
/// Type takes the page's colour and tints are translucent, so a card suits a light theme and a dark one.
/// Parameters named text are escaped; those named html are not.
/// </summary>
internal static class Markup
{
    public const string Good = "#009e73";
    public const string Monospace =
        "font-family:ui-monospace,Consolas,monospace;overflow-wrap:anywhere;word-break:break-all";

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>A tinted box with a coloured edge.</summary>
    public static string Box(string colour, string html, string attributes = "") =>
        $"<div class=\"binarydft-card\"{attributes} style=\"box-sizing:border-box;max-width:860px;"
        + "margin:4px 0;padding:8px 14px;font-size:15px;line-height:1.5;"
        + $"border-left:5px solid {colour};border-radius:4px;"
        + $"background-color:rgba(128,128,128,0.09)\">{html}</div>";

    public static string Headline(string leadText, string text) =>
        $"<div><b>{Escape(leadText)}</b> {Escape(text)}</div>";

    public static string Paragraph(string? text, string style = "") =>
        string.IsNullOrEmpty(text) ? "" : $"<div style=\"margin-top:4px;{style}\">{Escape(text)}</div>";

    public static string Note(string? text) => Paragraph(text, "font-size:14px;opacity:0.8");

    public static string Folded(string summaryText, string html) =>
        $"<details style=\"margin-top:4px\">"
        + $"<summary style=\"cursor:pointer\">{Escape(summaryText)}</summary>{html}</details>";

    public static string Image(string source, string altText, string style) =>
        $"<img src=\"{source}\" alt=\"{Escape(altText)}\" "
        + $"style=\"display:block;max-width:100%;margin:6px 0;{style}\">";

    public static string Grid(IReadOnlyList<string> headingTexts, IReadOnlyList<string[]> rowTexts)
    {
        var sides = headingTexts
            .Select((_, column) => rowTexts.All(row => IsNumber(row[column])) ? "right" : "left")
            .ToList();
        string Entry(string tag, string text, int column) =>
            $"<{tag} style=\"padding:3px 12px;text-align:{sides[column]}\">{Escape(text)}</{tag}>";
        string Row(string tag, IEnumerable<string> texts) =>
            $"<tr>{string.Concat(texts.Select((text, column) => Entry(tag, text, column)))}</tr>";
        const string Style = "margin:4px 0;border-collapse:collapse;font-size:15px;font-variant-numeric:tabular-nums";
        return $"<div style=\"overflow-x:auto\"><table style=\"{Style}\">"
            + $"<thead style=\"border-bottom:1px solid #9aa0a6\">{Row("th", headingTexts)}</thead>"
            + $"<tbody>{string.Concat(rowTexts.Select(row => Row("td", row)))}</tbody></table></div>";
    }

    private static bool IsNumber(string text) =>
        text.Length == 0 || (text.Length < 26 && (char.IsAsciiDigit(text[0]) || text[0] is '−' or '-' or '–' or '∞'));
}
