using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using BinaryDft.Internal.Files;
using BinaryDft.Internal.Running;
using static System.FormattableString;

namespace BinaryDft.Cli;

/// <summary>binarydft invert: the vector or picture behind a spectrum, and the verdict on it.</summary>
internal sealed class InvertVerb(Terminal terminal)
{
    private const int RivalsShown = 9;

    /// <summary>
    /// Reading more coefficients takes over half a second, which then counts against the time limit. Waiting for
    /// standard input does not, since that is another program's time.
    /// </summary>
    private const int MostReadAtOnce = 1 << 18;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A spectrum, in this tool's format or as another program wrote it, or - for standard input.",
    };
    private readonly DataFlags data = new();
    private readonly MethodFlags method = new();
    private readonly Option<string?> timeLimit = Flags.TimeLimit();
    private readonly Option<string?> budget = Flags.Budget();
    private readonly Option<string?> memory = Flags.Text(
        "--memory",
        "MB",
        "The memory that a search may use for its tables. Default: 2048."
    );
    private readonly Option<string?> seed = Flags.SearchSeed();
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "Also write the answer: a vector as text, or an image as .png, .pbm or .pgm."
    );
    private readonly Option<bool> json = Flags.Json();

    public Command Command =>
        new Command("invert", "Recover the vector or picture behind a spectrum, and say how sure the answer is.")
        {
            file,
        }
            .With([.. data.All, .. method.All, timeLimit, budget, memory, seed, output, json])
            .Does(Run);

    private int Run(ParseResult given)
    {
        var source = given.GetRequiredValue(file);
        var target = given.GetValue(output);
        var chosen = method.Read(given);
        var limits = Limits(given);
        if (target is not null)
        {
            OutputFile.Check(target, source, data.KernelFile(given));
        }

        var clock = Stopwatch.StartNew();
        var spectrum = data.Read(given, terminal, source, method.Norm(given));
        if (spectrum.Coefficients.Count > MostReadAtOnce)
        {
            // The text and its fields took several times the room of the spectrum, which the search can now use.
            GC.Collect();
            limits = source == Terminal.StandardInput ? limits : limits.Sooner(clock.Elapsed);
        }

        if (target is not null)
        {
            CheckKindOfFile(target, spectrum);
        }

        InversionResult result;
        using (var watch = new Watch(terminal))
        {
            result = spectrum.Invert(chosen, watch.Attend(limits));
        }

        // Printed first, so that a full disk does not cost the answer.
        if (given.GetValue(json))
        {
            PrintJson(result);
        }
        else
        {
            PrintText(result, withBits: target is null || !spectrum.Shape.IsImage);
        }

        if (target is not null)
        {
            Save(result, target);
        }

        return result.IsConfident ? CommandLine.Success : CommandLine.NotConfident;
    }

    /// <summary>An image of more than two levels may also be written as a matrix of its values.</summary>
    private static void CheckKindOfFile(string target, Spectrum spectrum)
    {
        var isPicture = ImageFile.HasPictureName(target);
        if (isPicture != spectrum.Shape.IsImage && (isPicture || spectrum.Levels.AreTwo))
        {
            var rule = spectrum.Shape.IsImage ? "an image, so --out must" : "a vector, so --out cannot";
            throw Require.Failure($"The answer is {rule} end in .png, .pbm or .pgm.");
        }

        Require.NoRefusal(
            isPicture && !spectrum.Levels.AreTwo ? LevelFile.PictureRefusal(spectrum.Levels, target) : null
        );
    }

    private static void WriteSignals(Utf8JsonWriter fields, InversionResult result)
    {
        if (result.Data.Levels.AreTwo)
        {
            fields.WriteString("vector", result.Vector.ToString());
            fields.WriteStrings("solutions", result.Solutions);
            return;
        }

        fields.WriteNull("vector");
        fields.WritePropertyName("values");
        fields.WriteList(result.Signal);
        fields.WriteStartArray("solutions");
        foreach (var solution in result.Signals)
        {
            fields.WriteList(solution);
        }

        fields.WriteEndArray();
    }

    private RunOptions Limits(ParseResult given)
    {
        var limits = given.RunFor(timeLimit) with
        {
            Seed = given.Whole(seed) ?? 0,
            Budget = given.Value(budget, text => Setting.Long(text, "value of --budget")),
        };
        return given.Whole(memory) is { } megabytes
            ? limits with
            {
                MemoryLimit = (long)Require.AtLeast(megabytes, 1, "value of --memory") << 20,
            }
            : limits;
    }

    private void Save(InversionResult result, string path)
    {
        if (!result.Data.Levels.AreTwo)
        {
            result.Signal.Save(path);
        }
        else if (result.Image is { } image)
        {
            image.Save(path);
        }
        else
        {
            result.Vector.Save(path);
        }

        if (!result.IsConfident)
        {
            terminal.Error.WriteLine($"The verdict is {result.StatusName}: what is in {path} may be wrong.");
        }
    }

    private void PrintJson(InversionResult result) => JsonOutput.Print(terminal.Output, fields =>
        {
            fields.WriteString("status", result.StatusName);
            WriteSignals(fields, result);
            fields.WriteFinite("residual", result.Residual);
            fields.WriteString("method", result.Method);
            fields.WriteNumber("seconds", result.Elapsed.TotalSeconds);
            fields.WriteString("size", result.Data.Shape.IsImage ? result.Data.Shape.ToString() : null);
            fields.WriteString("explanation", result.Explanation);
            fields.WriteString("advice", result.Advice);
            fields.WriteFinite("impliedNoise", result.ImpliedNoise);
            fields.WriteStrings("steps", result.Steps);
        });

    private void PrintText(InversionResult result, bool withBits)
    {
        // Beside a confident verdict, the other fits are over 1000 times less likely.
        var rivals = result.Fitting.Where(solution => !solution.Equals(result.Answer) && !result.IsConfident).ToArray();
        var shown = result.Data.Shape.IsImage ? 0 : Math.Min(rivals.Length, RivalsShown);
        object answer = result.Data is { Levels.AreTwo: true, Shape.IsImage: true } ? result.Image! : result.Answer;
        string?[] lines =
        [
            withBits ? answer.ToString() : null,
            result.ToString(),
            .. rivals.Take(shown).Select(rival => $"also fits: {rival}"),
            rivals.Length > shown ? Invariant($"also fit: {rivals.Length - shown} more, which --json lists") : null,
            result.Advice is null ? null : $"advice: {result.Advice}",
            Invariant($"residual {result.Residual:g3}, method {result.Method}, {result.Elapsed.TotalSeconds:F3} s"),
        ];
        foreach (var line in lines.OfType<string>())
        {
            terminal.Output.WriteLine(line);
        }
    }
}
