using System.CommandLine;
using BinaryDft.Internal.Files;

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

    /// <summary>A signal of more than two levels: a list such as 0,2,1, digits such as 021, or any file.</summary>
    public static LevelSignal ReadLevels(string argument, Terminal terminal, Levels levels, string? variable)
    {
        var isList =
            argument.AsSpan().ContainsAny(", ") && argument.All(c => char.IsAsciiDigit(c) || " ,.+-eE[]{}".Contains(c));
        if (Path.Exists(argument) || !(isList || argument.All(char.IsAsciiDigit)))
        {
            return terminal.Read(argument, bytes => LevelFile.Decode(bytes, levels, variable));
        }

        var values = isList
            ? argument.Split([.. " ,[]{}"], StringSplitOptions.RemoveEmptyEntries)
            : argument.Select(digit => $"{digit}");
        return new LevelSignal(levels, values.Select(value => Setting.Number(value, "sample")));
    }

    private static (BinaryVector Bits, Shape Shape) OfVector(BinaryVector x) => (x, x.Length);
}
