namespace BinaryDft.Cli;

/// <summary>The course without its solutions and wrong answers.</summary>
internal static class StudentCopy
{
    public static void Write(CourseFolder course, CourseFolder copy)
    {
        if (course.Files.FirstOrDefault(file => File.Exists(Path.Combine(copy.Root, file))) is { } taken)
        {
            throw new CourseException(
                $"{Path.Combine(copy.Root, taken)} exists already. Choose a new folder for the student copy."
            );
        }

        // Read everything first, so that a broken notebook leaves no half-made copy.
        var notebooks = course
            .Files.Where(file => file.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
            .ToDictionary(file => file, file => WithoutAnswers(Notebook.Load(Path.Combine(course.Root, file))));
        foreach (var file in course.Files.ToList())
        {
            var target = Path.Combine(copy.Root, file);
            if (notebooks.TryGetValue(file, out var notebook))
            {
                notebook.Save(target);
            }
            else
            {
                Disk.Write(target, File.ReadAllBytes(Path.Combine(course.Root, file)));
            }
        }

        NotebookLibrary.CopyTo(copy.Library);
    }

    private static Notebook WithoutAnswers(Notebook notebook)
    {
        var copy = notebook.With(notebook.Cells.Where(cell => !cell.Has(ExerciseTrial.SolutionTag)));
        foreach (var cell in copy.Cells)
        {
            cell.Metadata.Remove(ExerciseTrial.MetadataKey);
        }

        return copy;
    }
}
