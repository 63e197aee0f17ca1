namespace BinaryDft.Course.Tests;

/// <summary>The other ways in which a lecturer may write an exercise. PackageTests has that of the manual.</summary>
public sealed class OwnExerciseTests
{
    [Fact]
    public async Task BookTriesEachAnswerAndNamesWhatIsAmiss()
    {
        static string Define(string id) =>
            $"Exercise.Define<int>(\"{id}\", \"Even.\", n => n % 2 == 0 ? Feedback.Right(\"\") : "
            + $"Feedback.Wrong(\"\"));";
        static string Check(string id, string answer) => $"Exercise.Check(\"{id}\", {answer})";
        using var scratch = new ScratchFolder();
        Samples.Add(
            scratch.Folder,
            "own",
            [
                Cell.Code(Samples.Setup),
                .. Samples.Exercise(
                    Define("a") + Check("a", "null"),
                    wrong: Check("a", "1"),
                    solution: Check("a", "2")
                ),
                Samples.Markdown("More of the solution.", "solution"),
                Cell.Code(Define("b")),
                Cell.Code(Check("b", "null"), "exercise"),
                Cell.Code(Check("b", "3"), "solution"),
                Cell.Code(Check("b", "null")),
                Samples.Markdown(
                    $"<details><summary>Solution</summary>\n\n```csharp\n{Check("b", "4")}\n```\n</details>"
                ),
            ]
        );

        var result = await Tool.RunAsync(scratch.Folder, "book", "--out", "book", "--only", "own");

        Assert.Equal(1, result.ExitCode);
        Assert.Collection(
            result.Errors.Split('\n').Where(line => line.StartsWith("  ", StringComparison.Ordinal)),
            problem => Assert.Contains("exercise b: the solution should pass its check, but gave: failed", problem),
            problem => Assert.Contains("the solution in cell 9 follows no exercise", problem)
        );
    }
}
