using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Running;

namespace BinaryDft.Cli;

/// <summary>The flags of invert that describe a known blur.</summary>
internal sealed class KernelFlags
{
    private const string Forms = "gaussian:WIDTH, average:WIDTH or a file of weights";

    private readonly Option<string?> kernel = Flags.Text(
        "--kernel",
        "KERNEL",
        $"FILE holds samples or a picture under this circular blur: {Forms}."
    );
    private readonly Option<string?> centre = Flags.Text(
        "--kernel-centre",
        "[ROW,]COLUMN",
        "The index, from 0, of the kernel's centre. Default: its middle."
    );

    public Option[] All => [kernel, centre];

    /// <summary>What --kernel says, or null if the file holds a spectrum.</summary>
    public string? Name(ParseResult given) =>
        given.Has(kernel) || !given.Has(centre)
            ? given.GetValue(kernel)
            : throw Require.Failure($"--kernel-centre needs --kernel.");

    public Blur Read(ParseResult given, Terminal terminal, bool isForImage)
    {
        var name = given.GetValue(kernel)!;
        if (name.ToLowerInvariant().Split(':') is [("gaussian" or "average") and var kind, var width])
        {
            if (given.Has(centre))
            {
                throw Require.Failure($"--kernel-centre is for a file of weights; {name} is centred already.");
            }

            return kind == "gaussian"
                ? Blur.Gaussian(Setting.Number(width, "width of the kernel"))
                : Blur.MovingAverage(Setting.Whole(width, "width of the kernel"));
        }

        if (!InputFile.Exists(name))
        {
            throw Require.Failure($"--kernel must be {Forms}, and there is no file '{name}'.");
        }

        var middle = given.Value(centre, Centre);
        if (!isForImage)
        {
            // A measured response may come as a trace, with times beside it.
            var list = terminal.Read(name, bytes => SampleFile.Read(bytes).Values);
            Require.Between(middle?.Row ?? 0, 0, 0, "row of the kernel's centre");
            return Blur.FromWeights(list, middle?.Column);
        }

        var weights = terminal.Read(name, SampleFile.ReadMatrix);
        if (weights.GetLength(0) > 1 && given.GetValue(centre)?.Contains(',', StringComparison.Ordinal) == false)
        {
            throw Require.Failure($"--kernel-centre needs a row and a column for a kernel of several rows.");
        }

        return Blur.FromWeights(weights, middle);
    }

    private static (int Row, int Column) Centre(string text) =>
        Array.ConvertAll(text.Split(','), index => Setting.Whole(index, "value of --kernel-centre")) switch
        {
            [var column] => (0, column),
            [var row, var column] => (row, column),
            _ => throw Require.Failure($"--kernel-centre takes one index, or a row and a column, not '{text}'."),
        };
}
