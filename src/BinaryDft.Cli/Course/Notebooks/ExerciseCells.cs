using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>
/// The parts of an exercise in a notebook: the definition of its check, its question and its solution.
/// </summary>
internal static partial class ExerciseCells
{
    public const string ExerciseTag = "exercise";
    public const string SolutionTag = "solution";

    /// <summary>Marks a question that is meant to hold the beginning of an answer.</summary>
    public const string StarterTag = "starter";

    /// <summary>The key of the cell metadata that holds the wrong answer.</summary>
    public const string MetadataKey = "binarydft";

    public static bool IsExercise(this Cell cell) => cell.IsCode && cell.Has(ExerciseTag);

    /// <summary>A folded solution that calls the check counts even when its tag was forgotten or erased.</summary>
    public static bool IsSolution(this Cell cell) =>
        cell.Has(SolutionTag) || (cell.IsMarkdown && CheckCall().IsMatch(FoldedSolution().Match(cell.Source).Value));

    public static bool DefinesCheck(this Cell cell) => cell.IsCode && DefineCall().IsMatch(CodeOf(cell));

    /// <summary>The names of the exercises that a code cell checks an answer to.</summary>
    public static IEnumerable<string> CheckedIds(this Cell cell) =>
        cell.IsCode ? CheckCall().Matches(CodeOf(cell)).Select(call => call.Groups["id"].Value) : [];

    /// <summary>The names of the exercises that a code cell defines.</summary>
    public static IEnumerable<string> DefinedIds(this Cell cell) =>
        cell.IsCode ? DefineCall().Matches(CodeOf(cell)).Select(call => call.Groups["id"].Value) : [];

    /// <summary>
    /// Whether the cell gives a check anything but null, or a variable that is only ever set to null.
    /// </summary>
    public static bool HoldsAnswer(this Cell cell)
    {
        var code = cell.IsCode ? CodeOf(cell) : "";
        bool IsBlank(string answer)
        {
            var values = Regex.Matches(code, $@"(?<![\w.]){answer}\s*(\?\?)?=(?![=>])\s*(?<value>[^;]*)");
            return answer == "null"
                || (values.Count > 0 && values.All(value => value.Groups["value"].Value.Trim() == "null"));
        }

        return CheckCall()
            .Matches(code)
            .Any(call => !call.Groups["answer"].Success || !IsBlank(call.Groups["answer"].Value));
    }

    /// <summary>A solution's code: the cell itself, or its first block of C#. Null if it has none.</summary>
    public static string? SolutionCode(this Cell cell)
    {
        if (cell.IsCode)
        {
            return cell.Source;
        }

        return CodeBlock().Match(cell.Source) is { Success: true } block ? block.Groups[1].Value : null;
    }

    /// <summary>What the cell's last check said (passed, failed or unanswered), or null if it shows none.</summary>
    public static string? CheckOutcome(this Cell cell) => LastAttribute(cell, "data-outcome");

    /// <summary>The name of the exercise whose check the cell shows, or null.</summary>
    public static string? ShownExercise(this Cell cell) => LastAttribute(cell, "data-exercise");

    /// <summary>Markdown with each part that is folded under the word Solution taken out.</summary>
    public static string WithoutFoldedSolutions(string markdown) => FoldedSolution().Replace(markdown, "");

    private static string CodeOf(Cell cell) => TextOrComment().Replace(cell.Source, "${text}");

    private static string? LastAttribute(Cell cell, string name) =>
        cell
            .Outputs.Select(output => Regex.Match(output.Html ?? "", $"{name}=\"([^\"]*)\""))
            .LastOrDefault(match => match.Success)
            ?.Groups[1]
            .Value;

    /// <summary>A call of the check, with its answer if that is a single word.</summary>
    [GeneratedRegex("""Exercise\.Check\(\s*(id:\s*)?("(?<id>[^"]*)"|\w+)\s*,(\s*(answer:\s*)?(?<answer>\w+)\s*\))?""")]
    private static partial Regex CheckCall();

    [GeneratedRegex("""Exercise\.Define\b[^"]*"(?<id>[^"]*)""")]
    private static partial Regex DefineCall();

    [GeneratedRegex("""(?<text>"(\\.|[^"\\\n])*")|//[^\n]*|/\*.*?\*/""", RegexOptions.Singleline)]
    private static partial Regex TextOrComment();

    [GeneratedRegex(
        @"<details[^>]*>\s*<summary[^>]*>\s*(<\w+>)*Solution\b.*?(</details>|\z)",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex FoldedSolution();

    [GeneratedRegex(@"^```(?i:csharp|cs|c#)\s*\n(.*?)\n```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
