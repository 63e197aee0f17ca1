using System.Text.RegularExpressions;
using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>The frame around each page of the book: contents, the way onward, styles and scripts.</summary>
internal static partial class BookLayout
{
    private const string Title = "The binary DFT";

    public static string Index(IReadOnlyList<BookPage> pages) =>
        Frame(
            Title,
            "",
            $"""
            <h1>{Title}</h1>
            <p>A course on recovering a vector of zeros and ones, exactly, from a few of its Fourier coefficients.
            Each page is a C# notebook with the results of a run.
            The charts are live: hover, zoom, move the sliders, and save any of them for your slides.</p>
            <ul class="lessons">
            {string.Join(
                '\n',
                pages.Select(page =>
                    $"<li><a href=\"{page.Address}\"><b>{page.Title}</b> <span>{page.Opening}</span></a></li>"
                )
            )}
            </ul>
            """
        );

    public static string Page(BookPage page, IReadOnlyList<BookPage> pages)
    {
        var place = pages.Index().First(other => other.Item == page).Index;
        var previous = pages.ElementAtOrDefault(place - 1) is { } before
            ? $"<a rel=\"prev\" href=\"{before.Address}\">← {before.Title}</a>"
            : "";
        var next = pages.ElementAtOrDefault(place + 1) is { } after
            ? $"<a rel=\"next\" href=\"{after.Address}\">{after.Title} →</a>"
            : "";
        var contents = $"""
            <nav class="contents" aria-label="Contents"><details><summary>Contents</summary>
            <a class="home" href="index.html">{Title}</a>
            <ul>{string.Concat(pages.Select(other => Entry(other, other == page)))}</ul>
            </details></nav>
            """;
        return Frame(
            $"{Tag().Replace(page.Title, "")} · {Title}",
            contents,
            $"{page.Body}<nav class=\"onward\" aria-label=\"Previous and next\">{previous}{next}</nav>"
        );
    }

    /// <summary>The body in what <see cref="Page"/> wrote, or null if this is some other page.</summary>
    public static string? BodyOf(string html) =>
        Body().Match(html) is { Success: true } body ? body.Groups[1].Value : null;

    private static string Entry(BookPage page, bool open)
    {
        if (!open)
        {
            return $"<li><a href=\"{page.Address}\">{page.Title}</a></li>";
        }

        var sections = page.Sections.Select(section => $"<li><a href=\"#{section.Id}\">{section.Heading}</a></li>");
        return $"<li><a aria-current=\"page\" href=\"#\">{page.Title}</a><ul>{string.Concat(sections)}</ul></li>";
    }

    private static string Frame(string title, string contents, string main) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="assets/book.css">
            <script defer src="assets/book.js"></script>
            {Script(main, "<binarydft-chart", ChartHtml.ScriptFile)}
            {Script(contents + main, "class=\"math", "mathjax/tex-svg-full.js")}
            </head>
            <body>
            {contents}
            <main>
            {main}
            <footer>Made with BinaryDft. The mathematics is that of H. W. Levinson and V. A. Markel,
            <a href="https://arxiv.org/abs/2011.10130">Binary Discrete Fourier Transform and its Inversion</a>,
            arXiv:2011.10130. Charts and formulas are drawn by
            <a href="assets/{Notices.FolderName}/{Notices.Index}">other people's libraries</a>.</footer>
            </main>
            </body>
            </html>

            """;

    /// <summary>These scripts are megabytes each, so a page loads only those that it needs.</summary>
    private static string Script(string html, string sign, string file) =>
        html.Contains(sign, StringComparison.Ordinal) ? $"<script defer src=\"assets/{file}\"></script>" : "";

    [GeneratedRegex(@"<main>\r?\n(.*)<nav class=""onward"".*<footer>Made with BinaryDft", RegexOptions.Singleline)]
    private static partial Regex Body();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
