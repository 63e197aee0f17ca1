using BinaryDft.Internal.Files;

namespace BinaryDft.Cli;

/// <summary>
/// The three standard streams. Results go to <paramref name="Output"/>; progress and errors to
/// <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(Func<Stream> Input, TextWriter Output, TextWriter Error)
{
    /// <summary>The name that stands for standard input where a file is expected.</summary>
    public const string StandardInput = "-";

    public static Terminal System =>
        new(Console.OpenStandardInput, Console.Out, Console.Error) { CanRedraw = !Console.IsErrorRedirected };

    /// <summary>Whether <see cref="Error"/> is a screen, on which a line can be written over.</summary>
    public bool CanRedraw { get; init; }

    /// <summary>Reads a file, or standard input for "-".</summary>
    public T Read<T>(string path, Func<ArraySegment<byte>, T> parse)
    {
        if (path != StandardInput)
        {
            return InputFile.Load(path, parse);
        }

        using var input = Input();
        return parse(InputFile.ReadAll(input));
    }
}
