using System.Net;
using System.Text.Json.Nodes;

namespace BinaryDft.Interactive;

/// <summary>Text for Plotly, which reads a few HTML tags in every label and breaks no lines by itself.</summary>
internal static class ChartText
{
    private const string Break = "<br>";

    public static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>
    /// Escapes the text and breaks it into lines of at most <paramref name="width"/> characters, where its words allow.
    /// The lines are made about equally long, so that no word is left alone on the last.
    /// </summary>
    public static string Wrap(string text, int width)
    {
        var fewest = Lines(text, width).Count;
        while (fewest > 1 && width > 1 && Lines(text, width - 1).Count == fewest)
        {
            width--;
        }

        return string.Join(Break, Lines(text, width).Select(Escape));
    }

    public static int LineCount(string wrapped) => wrapped.Length == 0 ? 0 : wrapped.Split(Break).Length;

    /// <summary>The plain text of a label, or of a title object that holds one.</summary>
    public static string Plain(JsonNode? label) =>
        label is JsonObject title
            ? Plain(title["text"])
            : WebUtility.HtmlDecode(label?.ToString().Replace(Break, " ") ?? "");

    private static List<string> Lines(string text, int width)
    {
        var lines = new List<string>();
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
