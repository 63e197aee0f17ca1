namespace BinaryDft.Course.Tests;

public sealed class InvitationTests
{
    public static TheoryData<string> Inviting =>
        [.. Notebooks.Where(notebook => Invitation.AllIn(notebook).Count > 0).Select(notebook => notebook.Name)];

    private static IEnumerable<Notebook> Notebooks => CourseFolder.Carried.NotebookFiles.Select(Notebook.Load);

    /// <summary>
    /// Does as a reader does: changes one value, and runs on from its cell to the end. The changes are made from the
    /// last to the first in one kernel, so each finds the cells above it as they ship.
    /// </summary>
    [OptionalTheory]
    [MemberData(nameof(Inviting))]
    public async Task AfterEachInvitedChangeTheLessonRunsToItsEnd(string name)
    {
        using var scratch = new ScratchFolder();
        var course = new CourseFolder(scratch.Folder);
        var installation = await new CourseSetup(course, ToolHome.Default, TextWriter.Null).KernelAsync(Tool.Patience);
        using var kernel = installation.StartStdio(course.Notebooks);
        var notebook = Notebooks.Single(notebook => notebook.Name == name);
        var invitations = Invitation.AllIn(notebook);

        async Task RunAsync(IEnumerable<Cell> cells, string change)
        {
            foreach (var cell in cells.Where(cell => cell.IsCode && !cell.Has(ExerciseCells.ExerciseTag)))
            {
                var last = (await kernel.RunAsync(cell.Source, Tool.Patience))[^1];
                Assert.True(last.Succeeded, $"With {change}, this failed:\n{cell.Source}\n{last.Body["message"]}");
            }
        }

        await RunAsync(notebook.Cells.Take(invitations[^1].Place), "no change");
        foreach (var invitation in invitations.Reverse())
        {
            var later = notebook.Cells.Skip(invitation.Place + 1);
            await RunAsync(later.Prepend(Cell.Code(invitation.Source)), invitation.Name);
        }
    }

    [Fact]
    public void EveryInvitationOfTheCourseCanBeApplied() =>
        Assert.NotEmpty(Notebooks.SelectMany(Invitation.AllIn).ToList());

    [Fact]
    public void EachValueToTryMakesOneChangedCell()
    {
        var cell = Cell.Code("var a = 1;   // in volts; try 2 or F(3)\na");
        Assert.Equal(
            ["var a = 2;\na", "var a = F(3);\na"],
            Invitation.AllIn(Samples.Notebook("n", cell)).Select(invitation => invitation.Source)
        );
    }

    [Theory]
    [InlineData("", "var (a, b) = (1, 2);   // try a larger b")]
    [InlineData("", "F(1)   // or F(2)")]
    [InlineData("Change the band and look again.", "var band = 1;")]
    public void AnInvitationThatCannotBeAppliedIsRefused(string prose, string code) =>
        Assert.Throws<FormatException>(() =>
            Invitation.AllIn(Samples.Notebook("n", Samples.Markdown(prose), Cell.Code(code)))
        );
}
