using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

public sealed class StudentCopyTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public StudentCopyTests() => Course.LayOut(CourseFolder.Carried);

    private CourseFolder Course => new(scratch.PathOf("mine"));

    private CourseFolder Copy => new(scratch.PathOf("theirs"));

    [Fact]
    public async Task KeepsEverythingButTheAnswers()
    {
        Samples.Add(Course.Root, "extra", Samples.Exercise("the question", "the slip", "the secret"));

        await Tool.SucceedAsync(Tool.Command(Course.Notebooks, "student", "--out", Copy.Root));
        // As the student's own `lab` will. It must not bring the solutions back.
        Copy.LayOut(CourseFolder.Carried);

        Assert.Equal(Course.Files.Order(), Copy.Files.Order());
        Assert.True(File.Exists(Path.Combine(Copy.Library, "BinaryDft.dll")));
        Assert.All(Course.NotebookFiles.Zip(Copy.NotebookFiles), pair =>
        {
            var full = Notebook.Load(pair.First);
            var bare = Notebook.Load(pair.Second);
            Assert.Equal(full.CodeCells.Select(cell => cell.Source), bare.CodeCells.Select(cell => cell.Source));
            Assert.Equal(full.Cells.Count - full.Cells.Count(cell => cell.Has("exercise")), bare.Cells.Count);
            Assert.DoesNotMatch("<summary>Solution|\"wrong\":|the slip|the secret", bare.Text);
        });
    }

    [Fact]
    public async Task RefusesToReplaceANotebook()
    {
        var path = Samples.Add(Course.Root, "extra", Samples.Exercise("the question", "the slip", "the secret"));

        var result = await Tool.RunAsync(Course.Root, "student", "--out", ".");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("exists already", result.Errors);
        Assert.Contains("the secret", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("nothing else")]
    [InlineData("notebooks/setup.dib")]
    // Without its mark, it is a copy as the first release wrote one.
    [InlineData("own-course.txt")]
    public void NoRemovedOrRenamedLessonComesBack(string alsoLost)
    {
        Write();
        var lessons = Copy.NotebookFiles;
        File.Delete(lessons[1]);
        File.Move(lessons[2], Path.Combine(Copy.Notebooks, "week two.ipynb"));
        File.Delete(Path.Combine(Copy.Root, alsoLost));
        var chosen = Copy.NotebookFiles;

        Copy.LayOut(CourseFolder.Carried);
        Copy.LayOut(CourseFolder.Carried);

        Assert.Equal(chosen, Copy.NotebookFiles);
        Assert.True(File.Exists(Copy.SetupScript));
    }

    [Fact]
    public void ALecturerIsToldHowToKeepALessonOut()
    {
        var lesson = Course.NotebookFiles[1];
        using var log = new StringWriter();
        File.Delete(lesson);
        Course.LayOut(CourseFolder.Carried, log);
        Assert.Matches(@"\ABrought back notebooks/01-.*own-course\.txt\.\s*\z", log.ToString());

        File.Delete(lesson);
        Disk.Write(Course.OwnMark, "");
        Course.LayOut(CourseFolder.Carried);
        Assert.False(File.Exists(lesson));

        File.Delete(Course.OwnMark);
        Course.LayOut(CourseFolder.Carried);
        Assert.True(File.Exists(lesson));
    }

    [Theory]
    [InlineData("--only 00 02")]
    [InlineData("--only 02 --only 00")]
    [InlineData("--only 00,02")]
    public async Task HandsOutOnlySomeLessons(string flags)
    {
        await Tool.SucceedAsync(Tool.Command(Course.Root, ["student", .. flags.Split(' '), "--out", Copy.Root]));
        Copy.LayOut(CourseFolder.Carried);

        Assert.Equal(["00", "02"], Copy.NotebookFiles.Select(file => Path.GetFileName(file)[..2]));
        var start = File.ReadAllText(Copy.NotebookFiles[0]);
        Assert.Contains("](02-", start);
        Assert.DoesNotContain("](03-", start);
        Assert.Contains("3. Polygons", start);
    }

    [Fact]
    public void AnAnswerSavedInOneOfOurExercisesGivesWayToTheQuestion()
    {
        var path = Course.Select(["05"])[0];
        var lesson = Notebook.Load(path);
        var exercise = lesson.CodeCells.First(cell => cell.IsExercise());
        var question = exercise.Source;
        exercise.SetSource(question.Replace("null", "MyAnswer"));
        exercise.Json["outputs"] = Shown("passed", "MyAnswer is right");
        lesson.Save(path);

        Assert.Contains("holds an answer to exercise 05.1", Write());

        var handedOut = Notebook.Load(Copy.Select(["05"])[0]);
        Assert.Equal(question, handedOut.CodeCells.First(cell => cell.IsExercise()).Source);
        Assert.DoesNotContain("MyAnswer", handedOut.Text);
        Assert.Contains("MyAnswer", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("int? n = 42;\nExercise.Check(\"own\", n)")]
    [InlineData("int? n = null;\nn = 42;\nExercise.Check(\"own\", n)")]
    [InlineData("// int? n = null;\nExercise.Check(\"own\", n)")]
    [InlineData("Exercise.Check(\"own\", 42)")]
    [InlineData("Exercise.Check(\"own\", (int x) => x)")]
    public void AnAnswerSavedInTheLecturersOwnExerciseIsRefused(string answered)
    {
        Samples.Add(Course.Root, "extra", Cell.Code(answered));

        var refusal = Assert.Throws<CourseException>(Write);

        Assert.StartsWith("extra.ipynb holds an answer to exercise own.", refusal.Message);
        Assert.False(Directory.Exists(Copy.Root));
    }

    [Theory]
    [InlineData("int? n = null; // n = ...\nExercise.Check(\"own\", n)", "exercise")]
    [InlineData("Exercise.Check(\"own\", null)", "exercise")]
    [InlineData("int n = 1;\nExercise.Check(\"own\", n)", "starter")]
    public void AQuestionIsHandedOutWithoutWhatItsCheckOnceSaid(string question, string tag)
    {
        var cell = Cell.Code(question, tag);
        cell.Json["outputs"] = Shown("passed", "the secret");
        Samples.Add(Course.Root, "extra", cell);

        Assert.Empty(Write());

        var handedOut = Notebook.Load(Copy.Select(["extra"])[0]);
        Assert.Equal(question, Assert.Single(handedOut.Cells).Source);
        Assert.DoesNotContain("the secret", handedOut.Text);
    }

    [Fact]
    public void AFoldedSolutionGoesEvenWithoutItsTag()
    {
        const string Folded = "<details><summary>Solution</summary>\n\nthe secret\n\n</details>";
        Samples.Add(Course.Root, "extra", Samples.Markdown($"Why?{Folded}"), Samples.Markdown(Folded));

        Write();

        Assert.Equal("Why?", Assert.Single(Notebook.Load(Copy.Select(["extra"])[0]).Cells).Source);
    }

    public void Dispose() => scratch.Dispose();

    private static JsonNode Shown(string outcome, string words) =>
        JsonNode.Parse(
            $$"""
            [{
              "output_type": "display_data",
              "data": { "text/html": "<p data-outcome=\"{{outcome}}\">{{words}}</p>" }
            }]
            """
        );

    /// <summary>Writes the whole copy, and returns what the lecturer is told.</summary>
    private string Write()
    {
        using var log = new StringWriter();
        new StudentCopy(Course, [], log).Write(Copy);
        return log.ToString();
    }
}
