using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>
/// An exercise run three ways: as it stands, with a plausible wrong answer, and with its solution. Each outcome is what
/// the check said (<c>passed</c>, <c>failed</c>, <c>unanswered</c>), else the cell's error, or null if the notebook has
/// no such answer.
/// </summary>
internal sealed partial record ExerciseTrial(string Name, string? AsItStands, string? Wrong, string? Solution)
{
    public const string ExerciseTag = "exercise";
    public const string SolutionTag = "solution";

    /// <summary>The key of the cell metadata that holds the wrong answer.</summary>
    public const string MetadataKey = "binarydft";

    private const string WrongTrial = "trial-wrong";
    private const string SolutionTrial = "trial-solution";

    public IEnumerable<string> Problems
    {
        get
        {
            if (Wrong is not (null or "failed"))
            {
                yield return $"exercise {Name}: the wrong answer should fail its check, but gave: {Wrong}";
            }

            if (Solution is not (null or "passed"))
            {
                yield return $"exercise {Name}: the solution should pass its check, but gave: {Solution}";
            }
        }
    }

    /// <summary>
    /// The cells with each exercise's answers put in before it. They meet the variables that a student would,
    /// and the exercise itself runs last, so that later cells find it unanswered.
    /// </summary>
    public static IEnumerable<Cell> Insert(IReadOnlyList<Cell> cells)
    {
        for (var i = 0; i < cells.Count; i++)
        {
            if (cells[i].Has(ExerciseTag))
            {
                if (cells[i].Metadata[MetadataKey]?["wrong"] is { } wrong)
                {
                    yield return Cell.Code(Cell.Text(wrong), WrongTrial);
                }

                if (
                    cells.ElementAtOrDefault(i + 1) is { } next
                    && next.Has(SolutionTag)
                    && CodeBlock().Match(next.Source) is { Success: true } block
                )
                {
                    yield return Cell.Code(block.Groups[1].Value, SolutionTrial);
                }
            }

            yield return cells[i];
        }
    }

    public static bool IsInserted(Cell cell) => cell.Has(WrongTrial) || cell.Has(SolutionTrial);

    /// <summary>The trials in the cells of <see cref="Insert"/>, once they have run.</summary>
    public static IEnumerable<ExerciseTrial> Read(IReadOnlyList<Cell> cells) =>
        from place in Enumerable.Range(0, cells.Count)
        let exercise = cells[place]
        where exercise.Has(ExerciseTag)
        let answers = cells.Take(place).Reverse().TakeWhile(IsInserted).ToList()
        select new ExerciseTrial(
            Attribute(exercise, "data-exercise") ?? "without a check",
            Outcome(exercise),
            Outcome(answers.Find(cell => cell.Has(WrongTrial))),
            Outcome(answers.Find(cell => cell.Has(SolutionTrial)))
        );

    private static string? Outcome(Cell? cell) =>
        cell is null ? null : NotebookRun.ErrorOf(cell) ?? Attribute(cell, "data-outcome") ?? "no check";

    private static string? Attribute(Cell cell, string name) =>
        cell
            .Outputs.Select(output => Regex.Match(output.Html ?? "", $"{name}=\"([^\"]*)\""))
            .LastOrDefault(match => match.Success)
            ?.Groups[1]
            .Value;

    [GeneratedRegex(@"^```csharp\s*\n(.*?)\n```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
