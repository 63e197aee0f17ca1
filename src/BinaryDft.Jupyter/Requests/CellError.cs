using System.Text.RegularExpressions;

namespace BinaryDft.Jupyter;

/// <summary>Why a cell failed, in Jupyter's three parts. Editors show the lines.</summary>
internal sealed partial record CellError(string Name, string Value, IReadOnlyList<string> Lines)
{
    private const string StartedAnew =
        "A new kernel has started, with no variables. Run the notebook again from its first cell.";

    private const string NoCourse =
        "If this notebook is outside the course, move it into the course's folder or one below it.";

    /// <summary>Whether the compiler met a variable (CS0103) or a type (CS0246) that it does not know.</summary>
    public bool IsOfUnknownName =>
        Value.Contains("error CS0103", StringComparison.Ordinal)
        || Value.Contains("error CS0246", StringComparison.Ordinal);

    /// <summary>The last words of an engine that has ended.</summary>
    public static CellError OfCrash(string words)
    {
        var lines = Plain(words).Lines.TakeWhile(line => !EnginesFrame().IsMatch(line));
        return Plain(string.Join('\n', [.. lines, "", StartedAnew]));
    }

    /// <summary>The engine's message: a sentence, the compiler's errors, or an exception with its stack.</summary>
    public static CellError Of(string message)
    {
        var plain = Plain(message);
        var exception = ExceptionHeading().Match(plain.Lines[0]);
        if (!exception.Success)
        {
            return plain;
        }

        var sentence = exception.Groups["message"].Value;
        if (message.Contains("InteractiveDocument.LoadAsync", StringComparison.Ordinal))
        {
            // An #!import of a file that cannot be read.
            return Plain(
                sentence.Contains("setup.dib", StringComparison.Ordinal) ? $"{sentence} {NoCourse}" : sentence
            );
        }

        var lines = plain.Lines.Where(line => !EnginesFrame().IsMatch(line)).ToList();
        return new(exception.Groups["type"].Value, sentence, lines);
    }

    private static CellError Plain(string text) => new("Error", text, text.ReplaceLineEndings("\n").Split('\n'));

    [GeneratedRegex(@"^(?<type>[\w.#+]*Exception): (?<message>.*)")]
    private static partial Regex ExceptionHeading();

    /// <summary>A line of a stack that is about how cells are run, and not about what this one did.</summary>
    [GeneratedRegex(
        @"^\s*(at Microsoft\.(CodeAnalysis|DotNet\.Interactive)\.|at Submission#\d+[.+]<<Initialize>>|--- End of stack)"
    )]
    private static partial Regex EnginesFrame();
}
