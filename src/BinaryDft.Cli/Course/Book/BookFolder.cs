using BinaryDft.Interactive;

namespace BinaryDft.Cli;

/// <summary>The book: a folder of pages that opens from the disk and asks nothing of the network.</summary>
internal sealed class BookFolder
{
    private const string StyleSheet = "assets/book.css";

    private readonly string folder;

    /// <summary>Refuses a folder where the book would replace someone's own pages.</summary>
    public BookFolder(string path)
    {
        folder = Path.GetFullPath(path);
        if (File.Exists(folder))
        {
            throw new CourseException($"'{path}' is a file. --out needs a folder.");
        }

        var occupied =
            Directory.Exists(folder)
            && (Directory.EnumerateFiles(folder, "*.html").Any() || Directory.Exists(Path.Combine(folder, "assets")));
        if (occupied && !File.Exists(Path.Combine(folder, StyleSheet)))
        {
            throw new CourseException(
                $"'{path}' holds web pages that are not a BinaryDft book. Choose another folder for --out."
            );
        }
    }

    public string Index => Path.Combine(folder, "index.html");

    /// <summary>
    /// Writes a page for each executed notebook, the index, and all that they load or link to. The pages that the book
    /// has for the course's other notebooks stay in it. A page whose notebook has left the course goes, since it may
    /// hold solutions.
    /// </summary>
    public void Write(IReadOnlyList<Notebook> notebooks, CourseFolder course)
    {
        var assets = Path.Combine(folder, "assets");
        Disk.CopyAll(Assemblies.Beside("book-assets"), assets);
        Disk.Write(Path.Combine(assets, ChartHtml.ScriptFile), ChartHtml.Script());
        Notices.CopyInto(assets);

        var renewed = notebooks.Select(notebook => notebook.Name).ToList();
        var earlier = EarlierPages().ExceptBy(renewed, page => page.Name).ToList();
        var kept = earlier.FindAll(page => File.Exists(NotebookOf(page.Name, course)));
        earlier.Except(kept).ToList().ForEach(page => File.Delete(PageOf(page.Name)));

        List<string> names = [.. renewed, .. kept.Select(page => page.Name)];
        var pages = notebooks
            .Select(notebook => BookPage.Of(notebook, address => Link(address, names, course)))
            .Concat(kept)
            .OrderBy(page => NotebookOf(page.Name, course), StringComparer.Ordinal)
            .ToList();
        foreach (var page in pages)
        {
            Disk.Write(PageOf(page.Name), BookLayout.Page(page, pages));
        }

        Disk.Write(Index, BookLayout.Index(pages));
    }

    private static string NotebookOf(string name, CourseFolder course) =>
        Path.Combine(course.Notebooks, name + ".ipynb");

    private string PageOf(string name) => Path.Combine(folder, name + ".html");

    private IEnumerable<BookPage> EarlierPages() =>
        from file in Directory.GetFiles(folder, "*.html")
        let body = BookLayout.BodyOf(File.ReadAllText(file))
        where body is not null
        select new BookPage(Path.GetFileNameWithoutExtension(file), body);

    /// <summary>
    /// Where an address in a notebook leads in the book, or null if nowhere. A file of the course is copied in.
    /// </summary>
    private string? Link(string address, List<string> pages, CourseFolder course)
    {
        if (address.StartsWith('#') || address.Contains(':', StringComparison.Ordinal))
        {
            return address;
        }

        var file = address.Split('#')[0];
        var path = Path.GetFullPath(Uri.UnescapeDataString(file), course.Notebooks);
        if (pages.Find(name => path == NotebookOf(name, course)) is { } target)
        {
            return $"{Uri.EscapeDataString(target)}.html{address[file.Length..]}";
        }

        var inCourse = Path.GetRelativePath(course.Root, path).Replace('\\', '/');
        if (inCourse.EndsWith(".ipynb", StringComparison.Ordinal) || !course.Files.Contains(inCourse))
        {
            return null;
        }

        Disk.Write(Path.Combine(folder, "assets", inCourse), File.ReadAllBytes(path));
        return "assets/" + string.Join('/', inCourse.Split('/').Select(Uri.EscapeDataString));
    }
}
