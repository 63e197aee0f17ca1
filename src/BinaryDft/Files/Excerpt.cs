namespace BinaryDft.Internal.Files;

/// <summary>
/// A piece of the user's text that is safe to quote in a message: short, and free of terminal control codes.
/// </summary>
internal static class Excerpt
{
    public static string Of(ReadOnlySpan<char> text, int longest = 50)
    {
        char[] shown = text[..Math.Min(text.Length, longest)].ToArray();
        return new string(Array.ConvertAll(shown, c => char.IsControl(c) ? ' ' : c))
            + (text.Length > longest ? "..." : "");
    }
}
