using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Samples;
using BinaryDft.Internal.Running;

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
        "The convention of the values: paper, numpy, numpy-forward, matlab, mathnet or mathematica."
    );
    private readonly Option<string?> levels = Flags.Text(
        "--levels",
        "LIST",
        "The values that stand for 0 and 1; or up to 16 values, or a range such as 0..255. Default: 0,1."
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
        "The columns in order, from m, freq, k, l, re, im, mag, db, phase, value, noise and skip; "
            + "with --kernel, from time, position, value and skip, or the heading of one channel."
    );
    private readonly Option<string?> angle = Flags.Text(
        "--angle",
        "UNIT",
        "The unit of the phases: degrees or radians."
    );
    private readonly Option<string?> frequencyStep = Flags.Text(
        "--frequency-step",
        "S",
        "The frequency of bin 1: the sample rate over the length. It is in the column's unit, unless it ends in Hz."
    );
    private readonly Option<string?> variable = Flags.Variable();
    private readonly KernelFlags kernel = new();

    public Option[] All =>
        [
            length,
            size,
            band,
            convention,
            levels,
            digits,
            noise,
            tolerance,
            firstIndex,
            frequencyStep,
            columns,
            angle,
            variable,
            .. kernel.All,
        ];

    /// <summary>The file of weights, if --kernel may name one.</summary>
    public string? KernelFile(ParseResult given) => kernel.Name(given);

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
            Variable = given.GetValue(variable),
        };
        options = given.GetValue(frequencyStep) is { } step ? options.WithFrequencyStep(step) : options;
        if (kernel.Name(given) is not null)
        {
            return ReadBlurred(given, terminal, path, options);
        }

        var data = terminal.Read(path, bytes =>
            ImageFile.IsPicture(bytes)
                ? throw new FormatException(
                    "This is a picture, not a spectrum. "
                        + "To undo its blur, give --kernel and --noise; for its spectrum, use forward."
                )
                : SpectrumFile.Decode(bytes, options)
        );
        return (data.Tolerance, norm) is ({ } stated, { } p) ? data.WithTolerance(stated.Epsilon, p) : data;
    }

    private Spectrum ReadBlurred(ParseResult given, Terminal terminal, string path, ReadOptions options)
    {
        Option[] ofSpectra = [convention, digits, tolerance, firstIndex, frequencyStep, angle];
        if (ofSpectra.FirstOrDefault(given.Has) is { } flag)
        {
            throw Require.Failure($"{flag.Name} describes a spectrum, but with --kernel the file holds samples.");
        }

        const string Meaning = "the standard deviation of the noise on each sample, or 0 if they are only rounded";
        var sigma = options.Noise ?? throw Require.Failure($"--kernel needs --noise: {Meaning}.");
        var bytes = terminal.Read(path, content => content);
        var isPicture = ImageFile.IsPicture(bytes);
        if (isPicture && (options.Columns ?? options.Variable) is not null)
        {
            throw Require.Failure($"A picture has no columns or variables to choose from.");
        }

        var isImage = isPicture || options.Shape is { IsImage: true };
        var blur = kernel.Read(given, terminal, isImage);
        var data = InputFile.Naming(path, () =>
        {
            if (isPicture)
            {
                return blur.Spectrum(ImageFile.DecodeWithinImageLimit(bytes), sigma, options.Levels);
            }

            if (isImage)
            {
                var (grid, rows) = SampleFile.ReadGrid(bytes, options.Variable);
                var picture = new GreyImage(rows, grid.Values.Length / rows, grid.Values);
                return blur.Spectrum(picture, double.Hypot(sigma, grid.Rounding), options.Levels);
            }

            var samples = SampleFile.Read(bytes, options.Columns, options.Variable);
            return blur.Spectrum(samples.Values, double.Hypot(sigma, samples.Rounding), options.Levels);
        });
        Require.That(
            options.Shape is null || options.Shape == data.Shape,
            data,
            $"The length or size is given as {options.Shape}, but that of the samples is {data.Shape}."
        );
        return options.Band is { } highest ? data.Where(c => c.Frequency.Band <= highest) : data;
    }
}
