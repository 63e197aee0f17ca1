using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Cli;

/// <summary>
/// The flags of restore that state something of the instrument, which is then held and not estimated.
/// </summary>
internal sealed class InstrumentFlags
{
    private const string Forms =
        "gaussian, disc, motion or exponential, each with :WIDTH or without, or a file of weights";

    private readonly Option<string?> kernel = Flags.Text(
        "--kernel",
        "KIND[:WIDTH]|FILE",
        $"The blur: {Forms}. Widths are in pixels or samples."
    );
    private readonly Option<string?> levels = Flags.Text(
        "--levels",
        "A,B",
        "The samples deep inside a run of 0s and of 1s. In a picture, white is 0 and black is 1."
    );
    private readonly Option<string?> noise = Flags.Text(
        "--noise",
        "S",
        "The standard deviation of the noise on each sample, in the units of --levels."
    );
    private readonly Option<string?> gamma = Flags.Text(
        "--gamma",
        "G",
        "The power that turns a pixel's brightness into light: about 2.2 for a camera, 1 for a linear sensor."
    );

    public Option[] All => [kernel, levels, noise, gamma];

    /// <summary>The file of weights, if --kernel may name one.</summary>
    public string? KernelFile(ParseResult given) => given.GetValue(kernel);

    public RestoreOptions Read(ParseResult given, Terminal terminal, bool isForImage)
    {
        var known = new RestoreOptions
        {
            Levels = given.Object(levels, Setting.Levels),
            Noise = given.Number(noise),
            Gamma = given.Number(gamma),
        };
        if (given.GetValue(kernel) is not { } name)
        {
            return known;
        }

        var parts = name.Split(':', count: 2);
        if (KindNamed(parts[0]) is { } kind)
        {
            return known with
            {
                Blur = kind,
                Width = parts is [_, var width] ? Setting.Number(width, "width of the kernel") : null,
            };
        }

        if (!InputFile.Exists(name))
        {
            throw Require.Failure($"--kernel must be {Forms}, and there is no file '{name}'.");
        }

        return known with
        {
            Kernel = terminal.Read(name, bytes => Weights(bytes, isForImage)),
        };
    }

    private static BlurKind? KindNamed(string name) =>
        name.ToLowerInvariant() switch
        {
            "gaussian" => BlurKind.Gaussian,
            "disc" or "disk" => BlurKind.Disc,
            "motion" => BlurKind.Motion,
            "exponential" => BlurKind.Exponential,
            _ => null,
        };

    private static double[,] Weights(ArraySegment<byte> bytes, bool isForImage)
    {
        if (isForImage)
        {
            return SampleFile.ReadMatrix(bytes);
        }

        // A measured response may come as a trace, with times beside it.
        var list = SampleFile.Read(bytes).Values;
        return Grids.Of(new Shape(1, list.Length), i => list[i]);
    }
}
