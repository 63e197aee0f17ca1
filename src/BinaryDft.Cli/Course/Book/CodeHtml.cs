using ColorCode;

namespace BinaryDft.Cli;

/// <summary>C# with its keywords, strings, numbers and comments marked for book.css to colour.</summary>
internal static class CodeHtml
{
    public static string Render(string code) =>
        new HtmlClassFormatter().GetHtmlString(code.ReplaceLineEndings("\n"), Languages.CSharp);
}
