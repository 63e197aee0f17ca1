using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>An executed notebook as the body of a web page.</summary>
internal sealed partial class BookPage
{
    /// <param name="name">The notebook's name.</param>
    /// <param name="body">Its cells as HTML.</param>
    public BookPage(string name, string body)
    {
        Name = name;
        Body = body;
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

    /// <param name="notebook">The notebook with its outputs.</param>
    /// <param name="link">Gives the book's address for one in the notebook, or null if the book has none.</param>
    public static BookPage Of(Notebook notebook, Func<string, string?> link)
    {
        var body = new StringBuilder();
        foreach (var cell in notebook.Cells.Where(cell => cell.IsCode || cell.IsMarkdown))
        {
            var html = cell.IsCode
                ? CodeCell(cell)
                : MarkdownHtml.Render(NotebookOnly().Replace(cell.Source, ""), link);
            body.AppendLine(
                FoldedUnder(cell) is { } summary ? $"<details><summary>{summary}</summary>{html}</details>" : html
            );
        }

        return new(notebook.Name, body.ToString());
    }

    /// <summary>The word under which to fold a cell that would give an answer away, or null.</summary>
    private static string? FoldedUnder(Cell cell)
    {
        if (cell.IsSolution())
        {
            var isFoldedAlready = cell.IsMarkdown && cell.Source.Contains("<details", StringComparison.Ordinal);
            return isFoldedAlready ? null : "Solution";
        }

        return cell.DefinesCheck() && !cell.IsExercise() ? "The check" : null;
    }

    private static string CodeCell(Cell cell)
    {
        var kind = cell.IsExercise() ? "cell exercise" : "cell";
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
            return ChartHtml.Bare(html).Replace(Feedback.HowToAnswer, "", StringComparison.Ordinal);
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

    /// <summary>Words that make sense only where cells can be run.</summary>
    [GeneratedRegex("<span class=\"notebook-only\">.*?</span> ?", RegexOptions.Singleline)]
    private static partial Regex NotebookOnly();

    [GeneratedRegex("<h1[^>]*>(?<text>.*?)</h1>")]
    private static partial Regex TitleTag();

    [GeneratedRegex("<h2 id=\"(?<id>[^\"]*)\">(?<text>.*?)</h2>")]
    private static partial Regex SectionTag();

    [GeneratedRegex(@"</h1>\s*<p>(.*?)</p>", RegexOptions.Singleline)]
    private static partial Regex FirstParagraph();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();
}
