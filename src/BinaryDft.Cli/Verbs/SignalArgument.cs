using System.CommandLine;

namespace BinaryDft.Cli;

/// <summary>The argument VECTOR: a string of bits, a vector file, a picture, or "-" for standard input.</summary>
internal static class SignalArgument
{
    public static Argument<string> Create(string description) => new("VECTOR") { Description = description };

    /// <summary>The bits, and their shape, which is that of an image if a picture was given.</summary>
    public static (BinaryVector Bits, Shape Shape) Read(
        string argument,
        Terminal terminal,
        Levels? levels = null,
        string? variable = null
    )
    {
        if (argument.All(c => c is '0' or '1' || char.IsWhiteSpace(c)))
        {
            return OfVector(BinaryVector.Parse(argument));
        }

        // What is no file and starts like bits is a list such as 1,0,1, or bits with a slip in them.
        if (
            !Path.Exists(argument)
            && argument.TrimStart('[', '{') is ['0' or '1', ..]
            && !Path.HasExtension(argument)
            && !argument.Contains('/', StringComparison.Ordinal)
        )
        {
            return OfVector(
                argument.AsSpan().ContainsAny(",[{") ? VectorFile.Parse(argument, levels) : BinaryVector.Parse(argument)
            );
        }

        return terminal.Read(argument, bytes =>
            ImageFile.IsPicture(bytes) && ImageFile.DecodeWithinImageLimit(bytes).Threshold() is var image
                ? (image.Bits, image.Shape)
                : OfVector(VectorFile.Decode(bytes, levels, variable))
        );
    }

    private static (BinaryVector Bits, Shape Shape) OfVector(BinaryVector x) => (x, x.Length);
}
