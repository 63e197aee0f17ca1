using System.CommandLine;
using System.Globalization;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Stability;
using BinaryDft.Internal.Uniqueness;
using static System.FormattableString;

namespace BinaryDft.Cli;

/// <summary>
/// binarydft analyze: a vector's twins, its nearest neighbour, and the precision that tells them apart.
/// </summary>
internal sealed class AnalyzeVerb(Terminal terminal)
{
    private const int TwinsShown = 10;

    private readonly Argument<string> signal = SignalArgument.Create(
        "A string of bits, a vector file, or - for standard input."
    );
    private readonly Option<string?> band = Flags.Text("--band", "L", "Compare vectors by their coefficients 1 to L.");
    private readonly Option<string?> frequencies = Flags.Text(
        "--frequencies",
        "LIST",
        "Compare them by these in place of a band, such as 1,5..8. The popcount is always known."
    );
    private readonly Option<string?> timeLimit = Flags.TimeLimit();
    private readonly Option<string?> variable = Flags.Variable();
    private readonly Option<bool> json = Flags.Json();

    public Command Command =>
        new Command("analyze", "Count a vector's twins, and find how near the nearest other vector comes.") { signal }
            .With(band, frequencies, variable, timeLimit, json)
            .Does(Run);

    private int Run(ParseResult given)
    {
        given.RefuseTogether(band, frequencies);
        if (!given.Has(band) && !given.Has(frequencies))
        {
            throw Require.Failure($"Say which coefficients are known: --band or --frequencies is required.");
        }

        var limits = given.RunFor(timeLimit);
        var (x, shape) = SignalArgument.Read(
            given.GetRequiredValue(signal),
            terminal,
            variable: given.GetValue(variable)
        );
        Require.That(!shape.IsImage, shape, $"analyze takes a vector, not an image.");
        var known = given.Whole(band) is { } highest
            ? KnownFrequencies.Band(x.Length, highest)
            : KnownFrequencies.Of(x.Length, FrequencyList.Parse(given.GetValue(frequencies)!, shape));
        Analysis analysis;
        using (var watch = new Watch(terminal))
        {
            analysis = Analysis.Of(x, known, watch.Attend(limits));
        }

        if (given.GetValue(json))
        {
            PrintJson(analysis);
        }
        else
        {
            terminal.Output.WriteLine(Invariant($"length {x.Length}, popcount {x.Popcount}, {known}"));
            PrintText(analysis, isAlone: x.Popcount % x.Length == 0);
        }

        return CommandLine.Success;
    }

    private void PrintJson(Analysis analysis) => JsonOutput.Print(terminal.Output, fields =>
        {
            // The count may have hundreds of digits.
            var twins = analysis.Twins;
            fields.WritePropertyName("twinCount");
            fields.WriteRawValue(twins.Count?.ToString(CultureInfo.InvariantCulture) ?? "null");
            fields.WriteStrings(
                "twins",
                twins is { Count: null, Examples: [] }
                    ? null
                    : twins.Examples.Select(twin => twin.ToString()).Order(StringComparer.Ordinal)
            );
            fields.WriteFinite("kappa", analysis.Nearest?.Chi);
            fields.WriteString("nearest", analysis.Nearest?.Vector.ToString());
            fields.WriteFinite("uniqueBand", analysis.UniqueBand.Band);
            fields.WriteFinite("digits", analysis.Precision?.Digits);
            fields.WriteFinite("noise", analysis.Precision?.Noise);
        });

    private void PrintText(Analysis analysis, bool isAlone)
    {
        var output = terminal.Output;
        var examples = analysis.Twins.Examples;
        output.WriteLine($"twins: {analysis.Twins.Reason}");
        foreach (var twin in examples.Take(TwinsShown))
        {
            output.WriteLine($"  {twin}");
        }

        output.Write(
            examples.Count > TwinsShown ? Invariant($"  ... (--json lists {examples.Count}){output.NewLine}") : ""
        );
        output.WriteLine($"unique band: {analysis.UniqueBand.Reason}");
        var noKappa = isAlone
            ? "none, since no other vector has this popcount"
            : "out of reach at this length and time limit";
        var kappa = analysis.Nearest is { } nearest ? Invariant($"{nearest.Chi:g6}, to {nearest.Vector}") : noKappa;
        output.WriteLine($"kappa: {kappa}");
        if (analysis.Precision is { Digits: { } digits } enough)
        {
            output.WriteLine(Invariant($"precision that is enough: {digits} digits, or noise below {enough.Noise:g2}"));
        }
    }
}
