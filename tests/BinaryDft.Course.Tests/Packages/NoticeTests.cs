using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

public sealed class NoticeTests
{
    private static readonly string Text = File.ReadAllText(Path.Combine(Notices.Folder, Notices.Index));

    [Fact]
    public void TheNoticesNameExactlyTheLibrariesThatTheToolBundles()
    {
        var manifest = JsonNode.Parse(File.ReadAllText(Assemblies.Beside("BinaryDft.Cli.deps.json")));
        var bundled = manifest["targets"]
            [0]
            .AsObject()
            .Where(library => library.Value["runtime"] is not null)
            .Select(library => library.Key.Split('/')[0])
            .Where(name => !name.StartsWith("BinaryDft", StringComparison.Ordinal));

        // An entry's heading is a line of nothing but names.
        var named = Regex
            .Matches(Text, @"^[\w.]+(, [\w.]+)*,?(?=\r?$)", RegexOptions.Multiline)
            .SelectMany(heading => heading.Value.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(bundled.Order(), named.Order());
    }

    [Fact]
    public void EveryLicenceThatIsNamedComesInFull() =>
        Assert.All(Regex.Matches(Text, @"\b(MIT|(Apache|MPL|L?GPL)-\d\.\d|BSD-\d-Clause)"), licence =>
            Assert.True(File.Exists(Path.Combine(Notices.Folder, licence.Value + ".txt")), licence.Value)
        );

    [Fact]
    public void TheyGoWithTheBookAndWithTheLibraryBesideTheNotebooks()
    {
        using var scratch = new ScratchFolder();
        var course = new CourseFolder(scratch.Folder);
        NotebookLibrary.CopyTo(course.Library);
        var book = new BookFolder(scratch.PathOf("book"));
        book.Write([Samples.Notebook("1")], course);

        var link = Regex.Match(File.ReadAllText(book.Index), "href=\"([^\"]*NOTICES[^\"]*)\"").Groups[1].Value;
        Assert.Equal(Text, File.ReadAllText(scratch.PathOf("book", link)));
        Assert.Equal(Text, File.ReadAllText(Path.Combine(course.Library, Notices.FolderName, Notices.Index)));
    }
}
