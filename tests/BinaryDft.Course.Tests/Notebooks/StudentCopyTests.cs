namespace BinaryDft.Course.Tests;

public sealed class StudentCopyTests
{
    [Fact]
    public async Task KeepsEverythingButTheAnswers()
    {
        using var scratch = new ScratchFolder();
        var (course, copy) = (new CourseFolder(scratch.PathOf("mine")), new CourseFolder(scratch.PathOf("theirs")));
        course.LayOut(CourseFolder.Carried);
        Samples.Add(course.Root, "extra", Samples.Exercise("the question", "the slip", "the secret"));

        await Tool.SucceedAsync(Tool.Command(course.Notebooks, "student", "--out", copy.Root));
        // As the student's own `lab` will. It must not bring the solutions back.
        copy.LayOut(CourseFolder.Carried);

        Assert.Equal(course.Files.Order(), copy.Files.Order());
        Assert.True(File.Exists(Path.Combine(copy.Library, "BinaryDft.dll")));
        Assert.All(course.NotebookFiles.Zip(copy.NotebookFiles), pair =>
        {
            var (full, bare) = (Notebook.Load(pair.First), Notebook.Load(pair.Second));
            Assert.Equal(full.CodeCells.Select(cell => cell.Source), bare.CodeCells.Select(cell => cell.Source));
            Assert.Equal(full.Cells.Count - full.Cells.Count(cell => cell.Has("exercise")), bare.Cells.Count);
            Assert.DoesNotMatch("<summary>Solution|\"wrong\":|the slip|the secret", bare.Text);
        });
    }

    [Fact]
    public async Task RefusesToReplaceANotebook()
    {
        using var scratch = new ScratchFolder();
        new CourseFolder(scratch.Folder).LayOut(CourseFolder.Carried);
        var path = Samples.Add(scratch.Folder, "extra", Samples.Exercise("the question", "the slip", "the secret"));

        var result = await Tool.RunAsync(scratch.Folder, "student", "--out", ".");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("exists already", result.Errors);
        Assert.Contains("the secret", File.ReadAllText(path));
    }
}
