using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>An executed notebook as the body of a web page.</summary>
internal sealed partial class BookPage
{
    /// <param name="notebook">The notebook with its outputs.</param>
    /// <param name="link">Gives the book's address for one in the notebook, or null if the book has none.</param>
    public BookPage(Notebook notebook, Func<string, string?> link)
    {
        Name = notebook.Name;
        var body = new StringBuilder();
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
            {
                body.AppendLine(CodeCell(cell));
            }
            else if (cell.IsMarkdown)
            {
                body.AppendLine(MarkdownHtml.Render(cell.Source, link));
            }
        }

        Body = body.ToString();
        Title = TitleTag().Match(Body) is { Success: true } title
            ? WithoutLinks(title.Groups["text"].Value)
            : WebUtility.HtmlEncode(Name);
        Opening = WithoutLinks(FirstParagraph().Match(Body).Groups[1].Value);
        Sections =
        [
            .. SectionTag()
                .Matches(Body)
                .Select(match => (match.Groups["id"].Value, WithoutLinks(match.Groups["text"].Value))),
        ];
    }

    public string Name { get; }

    public string Address => Uri.EscapeDataString(Name) + ".html";

    /// <summary>HTML, as are the three below.</summary>
    public string Body { get; }

    public string Title { get; }

    /// <summary>The first paragraph, which in a lesson is its question.</summary>
    public string Opening { get; }

    public IReadOnlyList<(string Id, string Heading)> Sections { get; }

    private static string CodeCell(Cell cell)
    {
        var kind = cell.Has(ExerciseTrial.ExerciseTag) ? "cell exercise" : "cell";
        // Printing comes in pieces, cut wherever the kernel flushed.
        var outputs = string.Concat(cell.Outputs.Select(Output))
            .Replace("</pre></div><div class=\"output\"><pre>", "", StringComparison.Ordinal);
        return $"<div class=\"{kind}\">{CodeHtml.Render(cell.Source)}{outputs}</div>";
    }

    private static string Output(CellOutput output)
    {
        var text = WebUtility.HtmlEncode(output.Error ?? output.Printed ?? output.Data("text/plain") ?? "");
        if (output.IsComplaint)
        {
            return $"<pre class=\"output error\">{text}</pre>";
        }

        return RichHtml(output, text) is { } html
            ? $"<div class=\"output\">{html}\n</div>"
            : $"<div class=\"output\"><pre>{text}</pre></div>";
    }

    /// <summary>The best of the output's formats as HTML, or null if it has only text.</summary>
    private static string? RichHtml(CellOutput output, string altText)
    {
        if (output.Html is { } html)
        {
            return ChartHtml.Bare(html);
        }

        if (output.Data("image/png") is { } png)
        {
            return $"<img alt=\"{altText}\" src=\"data:image/png;base64,{WebUtility.HtmlEncode(png.Trim())}\">";
        }

        if (output.Data("image/svg+xml") is { } svg)
        {
            return svg;
        }

        return output.Data("text/markdown") is { } markdown ? MarkdownHtml.Render(markdown, address => address) : null;
    }

    /// <summary>For text that goes inside a link of the navigation.</summary>
    private static string WithoutLinks(string html) => LinkTag().Replace(html, "");

    [GeneratedRegex("<h1[^>]*>(?<text>.*?)</h1>")]
    private static partial Regex TitleTag();

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]*)\">(?<text>.*?)</h2>")]
    private static partial Regex SectionTag();

    [GeneratedRegex(@"</h1>\s*<p>(.*?)</p>", RegexOptions.Singleline)]
    private static partial Regex FirstParagraph();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();
}
