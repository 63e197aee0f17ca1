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

    /// <summary>Whether this stands for a solution that follows no exercise, and so was never tried.</summary>
    public bool IsStray { get; private init; }

    public IEnumerable<string> Problems
    {
        get
        {
            if (IsStray)
            {
                yield return $"the solution in {Name} follows no exercise. The cell before it must be a code cell "
                    + $"with the tag '{ExerciseTag}'; an editor may have erased that.";
            }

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
            if (IsExercise(cells[i]))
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
    public static IEnumerable<ExerciseTrial> Read(IReadOnlyList<Cell> cells)
    {
        for (var place = 0; place < cells.Count; place++)
        {
            var cell = cells[place];
            if (IsExercise(cell))
            {
                var answers = cells.Take(place).Reverse().TakeWhile(IsInserted).ToList();
                yield return new ExerciseTrial(
                    Attribute(cell, "data-exercise") ?? "without a check",
                    Outcome(cell),
                    Outcome(answers.Find(answer => answer.Has(WrongTrial))),
                    Outcome(answers.Find(answer => answer.Has(SolutionTrial)))
                );
            }
            else if (cell.Has(SolutionTag) && !IsExercise(cells.ElementAtOrDefault(place - 1)))
            {
                var number = 1 + cells.Take(place).Count(earlier => !IsInserted(earlier));
                yield return new ExerciseTrial($"cell {number}", null, null, null) { IsStray = true };
            }
        }
    }

    private static bool IsExercise(Cell? cell) => cell is { IsCode: true } && cell.Has(ExerciseTag);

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
