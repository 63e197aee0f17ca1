using System.Diagnostics;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;

namespace BinaryDft.Course.Tests;

/// <summary>The exercise of docs/lecturers.md, taken from that page.</summary>
internal static class LecturersLesson
{
    public const string Name = "11-counting";

    /// <summary>Writes the lesson, and checks what <c>book</c> and <c>student</c> make of it.</summary>
    public static async Task WriteAndHandOutAsync(CourseFolder course, Func<string[], ProcessStartInfo> tool)
    {
        var manual = File.ReadAllText(Path.Combine(Tool.Checkout.Root, "docs", "lecturers.md"));
        var cells = Regex
            .Matches(manual, "```csharp\n(.*?)\n```", RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value)
            .ToList();
        Samples.Add(
            course.Root,
            Name,
            Samples.Markdown("# Counting\n\nHow many vectors are there?"),
            Cell.Code(Samples.Setup),
            Cell.Code(cells[0]),
            Cell.Code(cells[1], "exercise"),
            Cell.Code(cells[2], "solution")
        );

        await Tool.SucceedAsync(tool(["book", "--out", "book", "--only", Name]));
        var page = new HtmlParser().ParseDocument(File.ReadAllText(Path.Combine(course.Root, "book", Name + ".html")));
        Assert.Equal(
            "Exercise 11.1: your turn. Hint: Count the ways to place the ones.",
            page.QuerySelector(".exercise .output").TextContent.Trim()
        );
        Assert.Equal(["The check", "Solution"], page.QuerySelectorAll("main summary").Select(fold => fold.TextContent));
        Assert.Contains("That is 7 choose 3.", page.QuerySelector("details [data-outcome=passed]").TextContent);

        await Tool.SucceedAsync(tool(["student", "--out", "handout", "--only", Name]));
        var copy = Notebook.Load(Assert.Single(new CourseFolder(Path.Combine(course.Root, "handout")).NotebookFiles));
        Assert.Equal([Samples.Setup, cells[0], cells[1]], copy.CodeCells.Select(cell => cell.Source));
        Assert.True((bool)copy.Cells[2].Metadata["jupyter"]["source_hidden"]);
    }
}
