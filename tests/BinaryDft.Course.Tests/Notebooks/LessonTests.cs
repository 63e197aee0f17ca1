using System.Text;
using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

[Collection(nameof(ExecutedCourse))]
public sealed class LessonTests(ExecutedCourse course)
{
    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void RunsFromTopToBottomWithNothingUnfitToPublish(string name)
    {
        var run = course[name];
        Assert.True(run.Problems.Count == 0, string.Join('\n', run.Problems));
        Assert.Equal(Samples.Setup, run.Notebook.CodeCells.First().Source.Trim());
        Assert.Empty(run.Notebook.CodeCells.First().Outputs);

        var outputs = run.Notebook.CodeCells.SelectMany(cell => cell.Outputs).ToList();
        Assert.NotEmpty(outputs);
        var objection = SavedOutputs.Objection(outputs, course.Course);
        Assert.True(objection is null, objection);

        var dumps = run.Notebook.CodeCells.Where(cell =>
            cell.Outputs.Any(output => output.Html?.Contains("<details open=\"open\" class=\"dni-treeview") == true)
        );
        Assert.True(!dumps.Any(), $"This cell shows an object dump:\n{dumps.FirstOrDefault()?.Source}");
    }

    /// <summary>All that the kernel sent counts here, the outputs of the set-up cell included.</summary>
    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void SavedAfterRunAllItIsSmallAndNamesNoFolderOfThisMachine(string name)
    {
        var saved = course[name].Notebook.Text;
        Assert.InRange(Encoding.UTF8.GetByteCount(saved), 1, SavedOutputs.MostBytes);
        Assert.Null(SavedOutputs.LocalFolderIn(saved.Replace(@"\\", @"\"), course.Course));
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Lessons), MemberType = typeof(ExecutedCourse))]
    public void EachExerciseWaitsForAnAnswerFailsAWrongOneAndPassesItsSolution(string name)
    {
        var exercises = course[name].Exercises;
        Assert.True(exercises.Count >= 3, $"{name} has {exercises.Count} exercises.");
        Assert.Equal(
            exercises.Select(
                (_, index) => new ExerciseTrial($"{name[..2]}.{index + 1}", "unanswered", "failed", "passed")
            ),
            exercises
        );
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Lessons), MemberType = typeof(ExecutedCourse))]
    public void HasAChartToPlayWithAndLeadsOn(string name)
    {
        var notebook = course[name].Notebook;
        Assert.Contains(notebook.CodeCells.SelectMany(cell => cell.Outputs), output =>
            output.IsChart && output.Html.Contains("\"sliders\"")
        );
        Assert.Matches(@"\]\([\w-]+\.ipynb", notebook.Cells[^1].Source);
    }

    [Theory]
    [MemberData(nameof(ExecutedCourse.Pages), MemberType = typeof(ExecutedCourse))]
    public void TheBookDoesNotAskItsReaderToRunACell(string name)
    {
        var asked = Regex.Match(
            File.ReadAllText(course.PageOf(name)),
            @"Shift\+Enter|\b(re)?run (it|them|(\w+ ){1,3}(cells?|check))\b",
            RegexOptions.IgnoreCase
        );
        Assert.False(asked.Success, $"Put the sentence with '{asked}' in <span class=\"notebook-only\">.");
    }

    /// <summary>
    /// Editors miss a heading in another notebook, so a lesson names it after the link, and only the book leads there.
    /// </summary>
    [Theory]
    [MemberData(nameof(ExecutedCourse.Notebooks), MemberType = typeof(ExecutedCourse))]
    public void EveryLinkLeadsSomewhere(string name)
    {
        var addresses = new List<string>();
        foreach (var cell in course[name].Notebook.Cells.Where(cell => cell.IsMarkdown))
        {
            Assert.DoesNotContain(".ipynb#", cell.Source);
            MarkdownHtml.Render(cell.Source, address =>
            {
                addresses.Add(Uri.UnescapeDataString(address));
                return address;
            });
        }

        Assert.All(addresses.Where(address => !address.StartsWith("https:", StringComparison.Ordinal)), address =>
        {
            var parts = address.Split('#');
            var file = parts[0].Length == 0 ? name + ".ipynb" : parts[0];
            Assert.True(File.Exists(Path.Combine(course.Course.Notebooks, file)), $"The course has no {file}.");
            if (parts is [_, var heading])
            {
                var page = File.ReadAllText(course.PageOf(Path.GetFileNameWithoutExtension(file)));
                Assert.Contains(
                    heading,
                    Regex.Matches(page, "<h. id=\"([^\"]*)\"").Select(match => match.Groups[1].Value)
                );
            }
        });
    }
}
