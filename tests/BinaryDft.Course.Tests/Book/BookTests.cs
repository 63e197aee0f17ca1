using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace BinaryDft.Course.Tests;

public sealed class BookTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Theory]
    [InlineData(
        "the $n$th and $x_1 * y_1 * z$",
        """the <span class="math">\(n\)</span>th and <span class="math">\(x_1 * y_1 * z\)</span>"""
    )]
    [InlineData("$$a<b \\\\ c$$", """<span class="math display">\[a&lt;b \\ c\]</span>""")]
    [InlineData("| a | b |\n|---|---|\n| $|x|$ | 2 |", """<td><span class="math">\(|x|\)</span></td>""")]
    [InlineData("`$\"{x}\"` and `$y`", "<code>$&quot;{x}&quot;</code> and <code>$y</code>")]
    [InlineData("\\$5 or \\$6", "$5 or $6")]
    [InlineData("## Two `Polygons` meet", """<h2 id="Two-Polygons-meet">""")]
    [InlineData("```csharp\nvar s = $\"{a}\" + $\"<b>\";\n```", "&lt;b&gt;")]
    [InlineData("[2](2.ipynb), section *A part*", """<a href="2.ipynb#A-part">2</a>, section <em>A part</em>""")]
    [InlineData("[Lesson 2](2.ipynb), and *so on*", """<a href="2.ipynb">Lesson 2</a>""")]
    public void MarkdownReadsAsInJupyter(string markdown, string html) =>
        Assert.Contains(html, MarkdownHtml.Render(markdown, address => address));

    [Fact]
    public void LinksLeadToPagesAndFilesOfTheBook()
    {
        var course = new CourseFolder(scratch.Folder);
        Disk.Write(scratch.PathOf("data", "a b.csv"), "1,2");
        Disk.Write(scratch.PathOf("private.txt"), "not of the course");
        var first = Samples.Notebook(
            "1 #one",
            Samples.Markdown(
                "# One\n\nWhy?\n\n[on](2.ipynb#A-part) [data](../data/a%20b.csv) "
                    + "[gone](3.ipynb) [other](../private.txt)"
            )
        );
        var second = Samples.Notebook("2", Samples.Markdown("# Two\n\n## A part"));

        new BookFolder(scratch.PathOf("book")).Write([first, second], course);

        var page = Page("1 #one");
        Assert.Equal(
            ["2.html#A-part", "assets/data/a%20b.csv"],
            page.QuerySelectorAll("main p a").Select(link => link.GetAttribute("href"))
        );
        Assert.Equal("1,2", File.ReadAllText(scratch.PathOf("book", "assets", "data", "a b.csv")));
        Assert.Equal("2.html", page.QuerySelector("[rel=next]").GetAttribute("href"));
        Assert.Equal("1%20%23one.html", Page("2").QuerySelector("[rel=prev]").GetAttribute("href"));
        Assert.Equal("A part", Page("2").GetElementById("A-part").TextContent);
        Assert.Equal(
            ["One Why?", "Two"],
            Page("index").QuerySelectorAll(".lessons a").Select(link => link.TextContent.Trim())
        );
    }

    [Fact]
    public async Task AFailedNotebookExitsWithOneAndItsTextStaysText()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        static string Check(string outcome) =>
            $"HTML(\"<div data-exercise=\\\"7.1\\\" data-outcome=\\\"{outcome}\\\"></div>\")";
        var path = Samples.Add(
            scratch.Folder,
            "broken & bad",
            [
                Cell.Code($"Console.Write(\"{Markup}\"); throw new Exception(\"{Markup}\");"),
                Cell.Code("undefined + 1"),
                .. Samples.Exercise(Check("unanswered"), wrong: Check("passed"), solution: Check("failed")),
            ]
        );
        var before = File.ReadAllText(path);

        var result = await Tool.RunAsync(scratch.Folder, "book", "--out", "book", "--only", "broken");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(
            "(?s)code cell 1 .*code cell 2 .*CS0103.*wrong answer should fail.*solution should pass",
            result.Errors
        );
        Assert.Equal(before, File.ReadAllText(path));
        var page = Page("broken & bad");
        Assert.StartsWith("broken & bad", page.Title);
        Assert.Empty(page.Images);
        Assert.Equal(3, page.QuerySelectorAll(".cell").Length);
        Assert.Equal(
            3,
            page.QuerySelector(".cell").QuerySelectorAll("pre").Count(block => block.TextContent.Contains(Markup))
        );
    }

    [Fact]
    public void RenewingOnePageKeepsTheOthersReachable()
    {
        var course = new CourseFolder(scratch.Folder);
        var book = new BookFolder(scratch.PathOf("book"));
        Notebook Lesson(string name, string text) =>
            Notebook.Load(Samples.Add(course.Root, name, Samples.Markdown($"# {name}\n\n{text}")));
        book.Write(
            [Lesson("a", "First.\n\n## " + "Part"), Lesson("b", "Old."), Lesson("c", "Last."), Lesson("d", "")],
            course
        );
        var untouched = File.ReadAllText(scratch.PathOf("book", "a.html"));
        Disk.Write(scratch.PathOf("book", "syllabus.html"), "<main>\nMy own page");

        book.Write([Lesson("b", "New, after [a](a.ipynb).")], course);

        Assert.Equal(untouched, File.ReadAllText(scratch.PathOf("book", "a.html")));
        Assert.Equal(["a.html"], Page("b").QuerySelectorAll("main p a").Select(link => link.GetAttribute("href")));
        Assert.Equal("c.html", Page("b").QuerySelector("[rel=next]").GetAttribute("href"));
        Assert.Equal(
            ["a First.", "b New, after a.", "c Last.", "d"],
            Page("index").QuerySelectorAll(".lessons a").Select(link => link.TextContent.Trim())
        );

        // A lesson that has left the course leaves the book, and the page before it leads on to the next.
        File.Delete(course.Select(["c"])[0]);
        book.Write([Lesson("a", "First.")], course);
        Assert.False(File.Exists(scratch.PathOf("book", "c.html")));
        Assert.Equal("d.html", Page("b").QuerySelector("[rel=next]").GetAttribute("href"));
        Assert.True(File.Exists(scratch.PathOf("book", "syllabus.html")));
    }

    [Fact]
    public void WordsForTheNotebookAloneAreLeftOut()
    {
        var text = Samples.Markdown("Look. <span class=\"notebook-only\">Run *this*\ncell.</span> Think.");

        Assert.Equal("<p>Look. Think.</p>", BookPage.Of(Samples.Notebook("1", text), address => address).Body.Trim());
    }

    [Fact]
    public async Task AFalseClaimAndAStraySolutionFailTheBookAndAnInvitedChangeDoesNot()
    {
        var exercise = Samples.Exercise("""Exercise.Check("09.1", null)""", wrong: "0", solution: "1");
        exercise[0].Metadata.Clear();
        Samples.Add(
            scratch.Folder,
            "claims",
            [
                Cell.Code(Samples.Setup),
                Cell.Code("""var n = 2; Claim.Given(n == 1, n < 2, "the changed value is small")"""),
                Cell.Code("""Claim.Given(n == 2, n < 2, "the original value is small")"""),
                .. exercise,
            ]
        );

        var result = await Tool.RunAsync(scratch.Folder, "book", "--out", "book", "--only", "claims");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("does not hold: the original value is small", result.Errors);
        Assert.Contains("the solution in cell 5 follows no exercise", result.Errors);
        Assert.DoesNotContain("the changed value", result.Errors);
        Assert.Contains("The text describes n == 1", Page("claims").QuerySelector(".output").TextContent);
    }

    public void Dispose() => scratch.Dispose();

    private IHtmlDocument Page(string name) =>
        new HtmlParser().ParseDocument(File.ReadAllText(scratch.PathOf("book", name + ".html")));
}
