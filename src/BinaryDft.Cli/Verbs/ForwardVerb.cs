using System.CommandLine;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Cli;

/// <summary>binarydft forward: the spectrum file of a vector or a picture.</summary>
internal sealed class ForwardVerb(Terminal terminal)
{
    private readonly Argument<string> signal = SignalArgument.Create(
        "A string of bits, a list of values, a vector file, a picture, or - for standard input."
    );
    private readonly Option<string?> band = Flags.Text("--band", "L", "Give the coefficients up to frequency L.");
    private readonly Option<string?> frequencies = Flags.Text(
        "--frequencies",
        "LIST",
        "Give these in place of a band: 0,1,5..8 for a vector, '0,0; 1,-2' for a picture, "
            + "or least for the fewest that fix any signal of this size."
    );
    private readonly Option<bool> disc = Flags.Switch(
        "--disc",
        "For a picture, the disc of radius L in place of the square band."
    );
    private readonly Option<string?> digits = Flags.Text("--digits", "D", "Round to D significant digits, up to 1000.");
    private readonly Option<string?> noise = Flags.Text(
        "--noise",
        "S",
        "Add Gaussian noise of standard deviation S to each part."
    );
    private readonly Option<string?> seed = Flags.Text("--seed", "K", "The seed of the noise. Default: 0.");
    private readonly Option<string?> convention = Flags.Text(
        "--convention",
        "C",
        "paper (the default), numpy, numpy-forward, matlab, mathnet or mathematica."
    );
    private readonly Option<string?> levels = Flags.Text(
        "--levels",
        "LIST",
        "The values that stand for 0 and 1; or up to 16 values, or a range such as 0..255. Default: 0,1."
    );
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "Write the spectrum to this file in place of standard output."
    );
    private readonly Option<string?> variable = Flags.Variable();

    public Command Command =>
        new Command("forward", "Write the Fourier coefficients of a vector or a picture as a spectrum file.") { signal }
            .With(band, frequencies, disc, digits, noise, seed, convention, levels, variable, output)
            .Does(Run);

    private int Run(ParseResult given)
    {
        var source = given.GetRequiredValue(signal);
        var target = given.GetValue(output);
        if (target is not null)
        {
            OutputFile.Check(target, source);
            Require.That(
                !ImageFile.HasPictureName(target),
                target,
                $"A spectrum is text, so --out cannot be the picture {target}."
            );
        }

        var (data, x) = Transform(given, source);
        var noiseSeed = given.Whole(seed) ?? 0;
        var count = given.Whole(digits);
        if (given.Number(noise) is { } sigma)
        {
            if (count > Digits.OfDouble)
            {
                throw Require.Failure(
                    $"Noisy values are doubles: with --noise, --digits is at most {Digits.OfDouble}."
                );
            }

            data = data.Noisy(sigma, noiseSeed);
        }

        data = count is null ? data : Dft.ToDigits(data, x, count.Value);
        if (target is null)
        {
            terminal.Output.Write(SpectrumFile.Format(data));
        }
        else
        {
            data.Save(target);
        }

        return CommandLine.Success;
    }

    private (Spectrum Data, ISignal Signal) Transform(ParseResult given, string source)
    {
        given.RefuseTogether(band, frequencies);
        given.RefuseTogether(disc, frequencies);
        if (!given.Has(band) && !given.Has(frequencies))
        {
            throw Require.Failure($"Say which coefficients to give: --band or --frequencies is required.");
        }

        var stated = given.Object(levels, Setting.Levels);
        var sign = given.Value(convention, Setting.Convention) ?? Convention.Paper;
        if (stated is { AreTwo: false })
        {
            var values = SignalArgument.ReadLevels(source, terminal, stated, given.GetValue(variable));
            return (values.Spectrum(Wanted(given, values.Shape), sign), values);
        }

        var (bits, shape) = SignalArgument.Read(source, terminal, stated, given.GetValue(variable));
        var wanted = Wanted(given, shape);
        var data = shape.IsImage
            ? new BinaryImage(shape.Rows, shape.Columns, bits).Spectrum(wanted, sign, stated)
            : bits.Spectrum(wanted, sign, stated);
        return (data, bits);
    }

    private IReadOnlyList<Frequency> Wanted(ParseResult given, Shape shape)
    {
        if (given.Whole(band) is not { } highest)
        {
            return FrequencyList.Parse(given.GetValue(frequencies)!, shape);
        }

        return given.GetValue(disc) && shape.IsImage
            ? Frequencies.Disc(shape, highest)
            : Frequencies.Band(shape, highest);
    }
}
