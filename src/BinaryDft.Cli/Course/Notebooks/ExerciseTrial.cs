namespace BinaryDft.Cli;

/// <summary>
/// An exercise run three ways: as it stands, with a plausible wrong answer, and with its solution. Each outcome is what
/// the check said (<c>passed</c>, <c>failed</c>, <c>unanswered</c>), else the cell's error, or null if the notebook has
/// no such answer.
/// </summary>
internal sealed record ExerciseTrial(string Name, string? AsItStands, string? Wrong, string? Solution)
{
    private const string DefinitionTrial = "trial-definition";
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
                    + $"with the tag '{ExerciseCells.ExerciseTag}'; an editor may have erased that.";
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
    public static IEnumerable<Cell> Insert(IReadOnlyList<Cell> cells) =>
        cells.SelectMany(
            (cell, place) => cell.IsExercise() ? Trials(cell, cells.Skip(place + 1)).Append(cell) : [cell]
        );

    public static bool IsInserted(Cell cell) =>
        cell.Has(DefinitionTrial) || cell.Has(WrongTrial) || cell.Has(SolutionTrial);

    /// <summary>The trials in the cells of <see cref="Insert"/>, once they have run.</summary>
    public static IEnumerable<ExerciseTrial> Read(IReadOnlyList<Cell> cells)
    {
        for (var place = 0; place < cells.Count; place++)
        {
            var cell = cells[place];
            var before = cells.Take(place).Reverse();
            if (cell.IsExercise())
            {
                var answers = before.TakeWhile(IsInserted).ToList();
                yield return new ExerciseTrial(
                    cell.ShownExercise() ?? "without a check",
                    Outcome(cell),
                    Outcome(answers.Find(answer => answer.Has(WrongTrial))),
                    Outcome(answers.Find(answer => answer.Has(SolutionTrial)))
                );
            }
            else if (cell.IsSolution() && !FollowsExercise(cell, before))
            {
                var number = 1 + before.Count(earlier => !IsInserted(earlier));
                yield return new ExerciseTrial($"cell {number}", null, null, null) { IsStray = true };
            }
        }
    }

    private static IEnumerable<Cell> Trials(Cell exercise, IEnumerable<Cell> after)
    {
        // The answers need the check, which an exercise may define in its own cell.
        if (exercise.DefinesCheck())
        {
            yield return Cell.Code(exercise.Source, DefinitionTrial);
        }

        if (exercise.Metadata[ExerciseCells.MetadataKey]?["wrong"] is { } wrong)
        {
            yield return Cell.Code(Cell.Text(wrong), WrongTrial);
        }

        if (after.FirstOrDefault() is { } next && next.IsSolution() && next.SolutionCode() is { } code)
        {
            yield return Cell.Code(code, SolutionTrial);
        }
    }

    /// <summary>A solution may go on in further cells of prose, which have nothing to try.</summary>
    private static bool FollowsExercise(Cell solution, IEnumerable<Cell> before)
    {
        var earlier = solution.SolutionCode() is null ? before.SkipWhile(cell => cell.IsSolution()) : before;
        return earlier.FirstOrDefault()?.IsExercise() == true;
    }

    private static string? Outcome(Cell? cell) =>
        cell is null ? null : NotebookRun.ErrorOf(cell) ?? cell.CheckOutcome() ?? "no check";
}
