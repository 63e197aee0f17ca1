using System.CommandLine;
using System.Text.Json;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Running;
using static System.FormattableString;

namespace BinaryDft.Cli;

/// <summary>binarydft restore: the bits behind a photograph or a trace, and how sure each one is.</summary>
internal sealed class RestoreVerb(Terminal terminal)
{
    private const int DoubtsShown = 12;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A photograph (PNG, JPEG, BMP or PGM) or a table of samples, or - for standard input.",
    };
    private readonly GeometryFlags geometry = new();
    private readonly InstrumentFlags instrument = new();
    private readonly Option<string?> timeLimit = Flags.TimeLimit();
    private readonly Option<string?> budget = Flags.Budget();
    private readonly Option<string?> seed = Flags.SearchSeed();
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "Also write the answer: bits as text, or a picture as .png, .pbm or .pgm."
    );
    private readonly Option<bool> json = Flags.Json();

    public Command Command =>
        new Command("restore", "Recover the bits behind a blurred photograph or trace, and work out the blur too.")
        {
            file,
        }
            .With([.. geometry.All, .. instrument.All, timeLimit, budget, seed, output, json])
            .Does(Run);

    private int Run(ParseResult given)
    {
        var source = given.GetRequiredValue(file);
        var target = given.GetValue(output);
        var limits = given.RunFor(timeLimit) with
        {
            Seed = given.Whole(seed) ?? 0,
            Budget = given.Value(budget, text => Setting.Long(text, "value of --budget")),
        };
        var isImage = geometry.GivesImage(given);
        if (target is not null)
        {
            OutputFile.Check(target, source, instrument.KernelFile(given));
            CheckKindOfFile(target, isImage, geometry.IsTrace(given));
        }

        var restore = geometry.Read(given, terminal, source);
        var known = instrument.Read(given, terminal, isImage);
        RestorationResult result;
        using (var watch = new Watch(terminal))
        {
            result = restore(known, watch.Attend(limits));
        }

        // Printed first, so that a full disk does not cost the answer.
        if (given.GetValue(json))
        {
            PrintJson(result);
        }
        else
        {
            PrintText(result, withBits: target is null || !isImage);
        }

        if (target is not null)
        {
            Save(result, target);
        }

        return result.IsConfident ? CommandLine.Success : CommandLine.NotConfident;
    }

    private static void CheckKindOfFile(string path, bool isImage, bool isTrace)
    {
        var isPictureName = ImageFile.HasPictureName(path);
        if (isPictureName ? isTrace : isImage)
        {
            var rule = isImage ? "an image, so --out must" : "a stream of bits, so --out cannot";
            throw Require.Failure($"The answer is {rule} end in .png, .pbm or .pgm.");
        }
    }

    private void Save(RestorationResult result, string path)
    {
        if (ImageFile.HasPictureName(path))
        {
            (result.Image ?? Bars(result.Vector)).Save(path);
        }
        else
        {
            result.Vector.Save(path);
        }

        if (!result.IsConfident)
        {
            terminal.Error.WriteLine($"The verdict is {result.StatusName}: some of what is in {path} may be wrong.");
        }
    }

    /// <summary>Stripes drawn sharp between blank margins, as a scanner likes them.</summary>
    private static BinaryImage Bars(BinaryVector stripes)
    {
        const int MarginCells = 12;
        const int CellWidth = 2;
        const int Height = 100;
        bool IsDark(int cell) => cell >= 0 && cell < stripes.Length && stripes[cell] == 1;
        var width = (stripes.Length + (2 * MarginCells)) * CellWidth;
        return new BinaryImage(Height, width, (_, column) => IsDark((column / CellWidth) - MarginCells));
    }

    private void PrintJson(RestorationResult result) => JsonOutput.Print(terminal.Output, fields =>
        {
            fields.WriteString("status", result.StatusName);
            fields.WriteString("vector", result.Vector.ToString());
            fields.WriteString("size", result.Image?.Shape.ToString());
            fields.WriteStartArray("confidence");
            foreach (var confidence in result.Confidence)
            {
                // Nine decimals keep a million pixels' file small, and their sum right.
                fields.WriteNumberValue(Math.Round(confidence, 9));
            }

            fields.WriteEndArray();
            fields.WriteNumber("expectedErrors", result.ExpectedErrors);
            WriteModel(fields, result.Model);
            fields.WriteString("explanation", result.Explanation);
            fields.WriteString("advice", result.Advice);
            fields.WriteNumber("seconds", result.Elapsed.TotalSeconds);
        });

    private static void WriteModel(Utf8JsonWriter fields, FittedModel model)
    {
        fields.WriteStartObject("model");
        fields.WriteString("blur", model.BlurName);
        fields.WriteFinite("width", model.Width);
        fields.WriteFinite("angle", model.Angle);
        fields.WriteFinite("pitch", model.Pitch);
        WriteNumbers(fields, "levels", [model.Levels.Zero, model.Levels.One]);
        fields.WriteFinite("unevenness", model.Unevenness);
        fields.WriteFinite("noise", model.Noise);
        fields.WriteFinite("misfit", model.Misfit);
        fields.WriteFinite("gamma", model.Gamma);
        WriteNumbers(fields, "outline", model.Outline.SelectMany(point => (double[])[point.X, point.Y]));
        fields.WriteEndObject();
    }

    private static void WriteNumbers(Utf8JsonWriter fields, string name, IEnumerable<double> numbers)
    {
        fields.WriteStartArray(name);
        foreach (var number in numbers)
        {
            fields.WriteNumberValue(number);
        }

        fields.WriteEndArray();
    }

    private void PrintText(RestorationResult result, bool withBits)
    {
        string?[] lines =
        [
            withBits ? result.Image?.ToString() ?? result.Vector.ToString() : null,
            result.ToString(),
            result.Status == Status.Ambiguous ? LeastSure(result) : null,
            result.Advice is null ? null : $"advice: {result.Advice}",
            Invariant($"{result.Model}, {result.Elapsed.TotalSeconds:F3} s"),
        ];
        foreach (var line in lines.OfType<string>())
        {
            terminal.Output.WriteLine(line);
        }
    }

    private static string? LeastSure(RestorationResult result)
    {
        string Place(int bit) =>
            result.Image is { Shape.Columns: var columns }
                ? Invariant($"({bit % columns}, {bit / columns})")
                : Invariant($"{bit}");
        var doubtful = result.Doubtful;
        var shown = doubtful.Take(DoubtsShown).Select(bit => Invariant($"{Place(bit)} at {result.Confidence[bit]:F2}"));
        var rest = doubtful.Count > DoubtsShown ? "; --json has them all" : "";
        return doubtful.Count > 0 ? $"least sure: {string.Join(", ", shown)}{rest}" : null;
    }
}
