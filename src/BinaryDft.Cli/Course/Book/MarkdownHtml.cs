using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace BinaryDft.Cli;

/// <summary>
/// A markdown cell as HTML. Formulas and the ids of headings follow Jupyter's rules, so that one text serves both.
/// </summary>
internal static partial class MarkdownHtml
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .UseAutoLinks()
        .Build();

    /// <param name="markdown">The cell's text.</param>
    /// <param name="link">Gives the book's address for one in the text, or null to keep only the link's words.</param>
    public static string Render(string markdown, Func<string, string?> link)
    {
        // Formulas are set aside first. Markdown would read their underscores, stars and bars as its own.
        var formulas = new List<Match>();
        var document = Markdown.Parse(
            CodeOrFormula()
                .Replace(markdown, match =>
                {
                    if (!match.Groups["tex"].Success)
                    {
                        return match.Value;
                    }

                    formulas.Add(match);
                    return $"\uE000{formulas.Count - 1}\uE001";
                }),
            Pipeline
        );
        string Restore(string text, Func<Match, string> spell) =>
            Placeholder()
                .Replace(text, place =>
                    spell(formulas[int.Parse(place.Groups[1].Value, CultureInfo.InvariantCulture)])
                );

        foreach (var heading in document.Descendants<HeadingBlock>())
        {
            heading.GetAttributes().Id = IdOf(Restore(PlainText(heading.Inline), formula => formula.Value));
        }

        foreach (var inline in document.Descendants<LinkInline>().ToList())
        {
            inline.Url = link(inline.Url + SectionAfter(inline));
            if (inline.Url is null)
            {
                inline.ReplaceBy(new LiteralInline(PlainText(inline)), copyChildren: false);
            }
        }

        var html = CSharpBlock()
            .Replace(document.ToHtml(Pipeline), block =>
                CodeHtml.Render(WebUtility.HtmlDecode(block.Groups[1].Value).TrimEnd())
            );
        return Restore(html, Typeset);
    }

    /// <summary>
    /// JupyterLab and VS Code miss a heading in another notebook, so a lesson links to the notebook and goes on
    /// ", section *Its heading*". In the book the link can lead there.
    /// </summary>
    private static string SectionAfter(LinkInline link) =>
        link.NextSibling is LiteralInline { NextSibling: EmphasisInline heading } words
        && words.Content.ToString() == ", section "
        && link.Url?.EndsWith(".ipynb", StringComparison.Ordinal) == true
            ? "#" + IdOf(PlainText(heading))
            : "";

    private static string IdOf(string heading) => heading.Replace(' ', '-');

    private static string PlainText(ContainerInline? container) =>
        string.Concat(
            (container?.Descendants() ?? []).Select(part =>
                part switch
                {
                    LiteralInline literal => literal.Content.ToString(),
                    CodeInline code => code.Content,
                    _ => "",
                }
            )
        );

    private static string Typeset(Match formula)
    {
        var tex = WebUtility.HtmlEncode(formula.Groups["tex"].Value);
        return formula.Groups["inline"].Success
            ? $@"<span class=""math"">\({tex}\)</span>"
            : $@"<span class=""math display"">\[{tex}\]</span>";
    }

    [GeneratedRegex(
        """
            (?<ticks>`+).+?\k<ticks>                                # code, where a dollar is a dollar
            | \\\$                                                  # an escaped dollar
            | \$\$(?<tex>.+?)\$\$
            | (?<tex>\\begin\{(?<name>[a-z]+\*?)\}.+?\\end\{\k<name>\})
            | (?<inline>\$)(?<tex>(?:\\.|(?!\n\n)[^$\\])+)\$
            """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex("\uE000([0-9]+)\uE001")]
    private static partial Regex Placeholder();

    [GeneratedRegex("<pre><code class=\"language-csharp\">(.*?)</code></pre>", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();
}
