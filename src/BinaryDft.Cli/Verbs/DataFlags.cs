using System.CommandLine;

namespace BinaryDft.Cli;

/// <summary>
/// The flags of invert that say what the file holds, and the reading of it: a spectrum, or blurred samples.
/// </summary>
internal sealed class DataFlags
{
    private readonly Option<string?> length = Flags.Text("--length", "N", "The length of the vector.");
    private readonly Option<string?> size = Flags.Text("--size", "RxC", "The rows and columns of the image.");
    private readonly Option<string?> band = Flags.Text("--band", "L", "Use only the frequencies up to L.");
    private readonly Option<string?> convention = Flags.Text(
        "--convention",
        "C",
        "The convention of the values: paper, numpy, matlab, mathnet or mathematica."
    );
    private readonly Option<string?> levels = Flags.Text(
        "--levels",
        "A,B",
        "The values that stand for 0 and 1. Default: 0,1."
    );
    private readonly Option<string?> digits = Flags.Text(
        "--digits",
        "D",
        "The significant digits that are right. Default: as written."
    );
    private readonly Option<string?> noise = Flags.Text(
        "--noise",
        "S",
        "The standard deviation of the noise on each part; with --kernel, on each sample."
    );
    private readonly Option<string?> tolerance = Flags.Text(
        "--tolerance",
        "E",
        "Accept a vector whose distance chi from the data is at most E."
    );
    private readonly Option<string?> firstIndex = Flags.Text(
        "--first-index",
        "M",
        "The frequency of the first value, or of the lowest index."
    );
    private readonly Option<string?> columns = Flags.Text(
        "--columns",
        "NAMES",
        "The columns in order, from m, k, l, re, im, mag, phase, value, noise and skip."
    );
    private readonly Option<string?> angle = Flags.Text(
        "--angle",
        "UNIT",
        "The unit of the phases: degrees or radians."
    );
    private readonly Option<string?> kernel = Flags.Text(
        "--kernel",
        "KERNEL",
        "FILE holds samples or a picture under this circular blur: gaussian:WIDTH, average:WIDTH or a file of weights."
    );
    private readonly Option<string?> centre = Flags.Text(
        "--kernel-centre",
        "[ROW,]COLUMN",
        "The index, from 0, of the kernel's centre. Default: its middle."
    );

    public Option[] All =>
        [length, size, band, convention, levels, digits, noise, tolerance, firstIndex, columns, angle, kernel, centre];

    /// <summary>The file of weights, if --kernel may name one.</summary>
    public string? KernelFile(ParseResult given) => given.GetValue(kernel);

    /// <param name="given">The command line.</param>
    /// <param name="terminal">Where "-" is read from.</param>
    /// <param name="path">The file.</param>
    /// <param name="norm">The p of the tolerance's χ_p, if the command line states it.</param>
    public Spectrum Read(ParseResult given, Terminal terminal, string path, double? norm)
    {
        given.RefuseTogether(length, size);
        given.RefuseTogether(digits, noise, tolerance);
        var options = new ReadOptions
        {
            Shape = given.Object(length, Setting.Length) ?? given.Object(size, Setting.Size),
            Band = given.Whole(band),
            Convention = given.Value(convention, Setting.Convention),
            Levels = given.Object(levels, Setting.Levels),
            Digits = given.Whole(digits),
            Noise = given.Number(noise),
            Tolerance = given.Number(tolerance) is { } epsilon ? new Tolerance(epsilon, norm ?? 2) : null,
            FirstIndex = given.Whole(firstIndex),
            Columns = given.GetValue(columns),
            Angle = given.Value(angle, Setting.Angle),
        };
        if (given.Has(kernel))
        {
            return ReadBlurred(given, terminal, path, options);
        }

        Require.That(!given.Has(centre), given, $"--kernel-centre needs --kernel.");
        var data = terminal.Read(path, bytes =>
            ImageFile.IsPicture(bytes)
                ? throw new FormatException(
                    "This is a picture, not a spectrum. To undo its blur, give --kernel and --noise; for its spectrum, use forward."
                )
                : SpectrumFile.Parse(TextDecoder.Decode(bytes), options)
        );
        return (data.Tolerance, norm) is ({ } stated, { } p) ? data.WithTolerance(stated.Epsilon, p) : data;
    }

    private Spectrum ReadBlurred(ParseResult given, Terminal terminal, string path, ReadOptions options)
    {
        foreach (var flag in (Option[])[convention, digits, tolerance, firstIndex, columns, angle])
        {
            Require.That(
                !given.Has(flag),
                flag,
                $"{flag.Name} describes a spectrum, but with --kernel the file holds samples."
            );
        }

        var sigma = options.Noise
            ?? throw Require.Failure(
                $"--kernel needs --noise: the standard deviation of the noise on each sample, or 0 if they are only rounded."
            );
        var blur = ReadKernel(given, terminal);
        var data = terminal.Read(path, bytes =>
        {
            if (ImageFile.IsPicture(bytes))
            {
                return blur.Spectrum(ImageFile.DecodeWithinImageLimit(bytes), sigma, options.Levels);
            }

            var (samples, rounding) = ValueList.Samples(TextDecoder.Decode(bytes));
            return blur.Spectrum(samples, double.Hypot(sigma, rounding), options.Levels);
        });
        Require.That(
            options.Shape is null || options.Shape == data.Shape,
            data,
            $"The length or size is given as {options.Shape}, but that of the samples is {data.Shape}."
        );
        return options.Band is { } highest ? data.Where(c => c.Frequency.Band <= highest) : data;
    }

    private Blur ReadKernel(ParseResult given, Terminal terminal)
    {
        var name = given.GetValue(kernel)!;
        if (name.ToLowerInvariant().Split(':') is [("gaussian" or "average") and var kind, var width])
        {
            Require.That(
                !given.Has(centre),
                given,
                $"--kernel-centre is for a file of weights; the kernel {name} is centred already."
            );
            return kind == "gaussian"
                ? Blur.Gaussian(Setting.Number(width, "width of the kernel"))
                : Blur.MovingAverage(Setting.Whole(width, "width of the kernel"));
        }

        Require.That(
            File.Exists(name),
            name,
            $"--kernel must be gaussian:WIDTH, average:WIDTH or a file of weights, and there is no file '{name}'."
        );
        var middle = given.Value(centre, text =>
            Array.ConvertAll(text.Split(','), index => Setting.Whole(index, "value of --kernel-centre")) switch
            {
                [var column] => (0, column),
                [var row, var column] => (row, column),
                _ => throw Require.Failure($"--kernel-centre takes one index, or a row and a column, not '{text}'."),
            }
        );
        var weights = terminal.Read(name, bytes => ValueList.Matrix(TextDecoder.Decode(bytes)));
        Require.That(
            weights.GetLength(0) == 1 || given.GetValue(centre)?.Contains(',', StringComparison.Ordinal) != false,
            given,
            $"--kernel-centre needs a row and a column for a kernel of several rows."
        );
        return Blur.FromWeights(weights, middle);
    }
}
