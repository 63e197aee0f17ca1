namespace BinaryDft.Internal.Files.Containers;

/// <summary>A table as text, which is how arrays and sheets too reach the one reader of tables.</summary>
/// <param name="Text">The text.</param>
/// <param name="Epsilon">The gap between 1 and the next number, if the values were held in less than a double.</param>
internal sealed record TableText(string Text, double Epsilon = 0)
{
    /// <summary>What a message calls the array or sheet; null if the file itself is text.</summary>
    public string? Origin { get; init; }

    /// <summary>The lines that were put above its first row.</summary>
    public int AddedLines { get; init; }
}
