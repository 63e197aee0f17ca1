namespace BinaryDft.Internal.Files.Text;

/// <summary>The option line of a network analyser's one-port Touchstone file, such as "# MHz S DB R 50".</summary>
internal static class Touchstone
{
    private const int LongestLine = 60;

    /// <summary>The columns that a comment describes, or null if it is no option line.</summary>
    public static string? ColumnsOf(ReadOnlySpan<char> comment)
    {
        string[] words =
            comment.Length > LongestLine
                ? []
                : comment.ToString().ToLowerInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return words switch
        {
            [not ("hz" or "khz" or "mhz" or "ghz"), ..] or [_, not ("s" or "y" or "z"), ..] => null,
            [_, _, "ri", ..] => "hz,re,im",
            [_, _, "ma", ..] => "hz,mag,deg",
            [_, _, "db", ..] => "hz,db,deg",
            _ => null,
        };
    }
}
