using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>The course, or some of its lessons, without solutions, wrong answers and answers that were saved.</summary>
internal sealed partial class StudentCopy(CourseFolder course, IReadOnlyList<string> only, TextWriter log)
{
    public void Write(CourseFolder copy)
    {
        var files = course.Files.Where(file => !IsNotebook(file)).Concat(ChosenNotebooks()).ToList();
        if (files.FirstOrDefault(file => File.Exists(Path.Combine(copy.Root, file))) is { } taken)
        {
            throw new CourseException(
                $"{Path.Combine(copy.Root, taken)} exists already. Choose a new folder for the student copy."
            );
        }

        // Read everything first, so that a notebook that is refused leaves no half-made copy.
        var leftOut = course.Files.Except(files).Select(file => Path.GetFullPath(file, course.Root)).ToHashSet();
        var notebooks = files
            .Where(IsNotebook)
            .ToDictionary(file => file, file => ForStudents(Path.Combine(course.Root, file), leftOut));
        copy.MarkAsOwn();
        foreach (var file in files)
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

    private static bool IsNotebook(string file) => file.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    /// <summary>A link to a lesson that is not handed out keeps only its words.</summary>
    private static string WithoutLinksTo(HashSet<string> files, string markdown, string folder) =>
        NotebookLink()
            .Replace(markdown, link =>
            {
                var target = Path.GetFullPath(Uri.UnescapeDataString(link.Groups["file"].Value), folder);
                return files.Contains(target) ? link.Groups["words"].Value : link.Value;
            });

    /// <summary>The cell that asks for these exercises in the course as it ships, or null.</summary>
    private static Cell? ShippedQuestion(List<string> ids) =>
        CourseFolder
            .Carried.NotebookFiles.SelectMany(file => Notebook.Load(file).CodeCells)
            .FirstOrDefault(cell => cell.IsExercise() && cell.CheckedIds().SequenceEqual(ids));

    [GeneratedRegex(@"\[(?<words>[^\]]*)\]\((?<file>[^):#]+\.ipynb)(#[^)]*)?\)")]
    private static partial Regex NotebookLink();

    private IEnumerable<string> ChosenNotebooks() =>
        only.Count == 0
            ? course.Files.Where(IsNotebook)
            : course.Select(only).Select(file => $"notebooks/{Path.GetFileName(file)}");

    private Notebook ForStudents(string path, HashSet<string> leftOut)
    {
        var notebook = Notebook.Load(path);
        var kept = new List<Cell>();
        foreach (var cell in notebook.Cells.Where(cell => !cell.Has(ExerciseCells.SolutionTag)))
        {
            cell.Metadata.Remove(ExerciseCells.MetadataKey);
            if (cell.IsMarkdown)
            {
                var question = ExerciseCells.WithoutFoldedSolutions(cell.Source);
                if (question != cell.Source && string.IsNullOrWhiteSpace(question))
                {
                    continue;
                }

                cell.SetSource(WithoutLinksTo(leftOut, question, Path.GetDirectoryName(path)!));
            }
            else if (cell.CheckedIds().Any())
            {
                TakeOutAnswer(cell, notebook);
            }
            else if (cell.DefinesCheck())
            {
                // Editors show such a cell folded. A check often says too much.
                cell.Metadata["jupyter"] = new JsonObject { ["source_hidden"] = true };
            }

            kept.Add(cell);
        }

        return notebook.With(kept);
    }

    private void TakeOutAnswer(Cell cell, Notebook notebook)
    {
        if (cell.HoldsAnswer() && !cell.Has(ExerciseCells.StarterTag))
        {
            var ids = cell.CheckedIds().ToList();
            var where = $"{notebook.Name}.ipynb holds an answer to exercise {string.Join(" and ", ids)}.";
            var isLecturers = notebook.Cells.SelectMany(other => other.DefinedIds()).Intersect(ids).Any();
            var shipped = (isLecturers ? null : ShippedQuestion(ids))
                ?? throw new CourseException(
                    $"{where} In that cell, set the answer to null; or tag the cell '{ExerciseCells.SolutionTag}' to "
                        + $"leave it out, or '{ExerciseCells.StarterTag}' to hand it out as it is. Nothing was written."
                );
            cell.SetSource(shipped.Source);
            log.WriteLine($"{where} The copy has the course's own question in its place.");
        }

        // What the check said of an answer may give it away, even after the answer was deleted.
        if (cell.CheckOutcome() != "unanswered")
        {
            cell.Json["outputs"] = new JsonArray();
            cell.Json["execution_count"] = null;
        }
    }
}
