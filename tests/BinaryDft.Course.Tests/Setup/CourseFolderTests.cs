namespace BinaryDft.Course.Tests;

public sealed class CourseFolderTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Fact]
    public void LayingOutRenewsWhatIsUntouchedAndKeepsWhatIsNot()
    {
        var source = new CourseFolder(scratch.PathOf("source"));
        var course = new CourseFolder(scratch.PathOf("course"));
        string[] files =
        [
            "notebooks/untouched.ipynb",
            "notebooks/edited.ipynb",
            "notebooks/deleted.ipynb",
            "data/deep/own.csv",
        ];
        void Ship(string version) => Array.ForEach(files, file => Disk.Write(Path.Combine(source.Root, file), version));

        Ship("first");
        Disk.Write(Path.Combine(course.Root, files[3]), "mine");
        course.LayOut(source);
        Disk.Write(Path.Combine(course.Root, files[1]), "edited");
        File.Delete(Path.Combine(course.Root, files[2]));
        Ship("second");
        course.LayOut(source);

        Assert.Equal(
            ["second", "edited", "second", "mine"],
            files.Select(file => File.ReadAllText(Path.Combine(course.Root, file)))
        );
    }

    [Fact]
    public void TheToolCarriesTheWholeCourse() =>
        Assert.Equal(Tool.Checkout.Files.Order(), CourseFolder.Carried.Files.Order());

    [Fact]
    public void NamingTheNotebooksFolderMeansItsCourse()
    {
        var course = new CourseFolder(scratch.Folder);
        Disk.Write(course.SetupScript, "");
        Assert.Equal(course, CourseFolder.Locate(course.Notebooks + "/"));
        Assert.Equal(scratch.PathOf("inner"), CourseFolder.Locate(scratch.PathOf("inner")).Root);
    }

    [Fact]
    public void TheLibraryComesWithItsDocumentationAndWithoutWhatTheKernelHas()
    {
        NotebookLibrary.CopyTo(scratch.Folder);
        var files = Disk.FilesBelow(scratch.Folder).ToHashSet();
        Assert.Subset(
            files,
            new HashSet<string> { "BinaryDft.dll", "BinaryDft.xml", "BinaryDft.Interactive.dll", "FftFlat.dll" }
        );
        Assert.DoesNotContain(files, file => file.Split('.')[0] is "FSharp" or "Plotly" or "MathNet" or "Markdig");
    }

    public void Dispose() => scratch.Dispose();
}
