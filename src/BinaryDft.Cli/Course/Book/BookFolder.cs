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

    /// <summary>Writes a page for each executed notebook, the index, and all that they load or link to.</summary>
    public void Write(IReadOnlyList<Notebook> notebooks, CourseFolder course)
    {
        var assets = Path.Combine(AppContext.BaseDirectory, "book-assets");
        foreach (var file in Disk.FilesBelow(assets))
        {
            Disk.Write(Path.Combine(folder, "assets", file), File.ReadAllBytes(Path.Combine(assets, file)));
        }

        Disk.Write(Path.Combine(folder, "assets", ChartHtml.ScriptFile), ChartHtml.Script());
        var pages = notebooks
            .Select(notebook => new BookPage(notebook, address => Link(address, notebooks, course)))
            .ToList();
        foreach (var page in pages)
        {
            Disk.Write(Path.Combine(folder, page.Name + ".html"), BookLayout.Page(page, pages));
        }

        Disk.Write(Index, BookLayout.Index(pages));
    }

    /// <summary>
    /// Where an address in a notebook leads in the book, or null if nowhere. A file of the course is copied in.
    /// </summary>
    private string? Link(string address, IReadOnlyList<Notebook> notebooks, CourseFolder course)
    {
        if (address.StartsWith('#') || address.Contains(':', StringComparison.Ordinal))
        {
            return address;
        }

        var file = address.Split('#')[0];
        var path = Path.GetFullPath(Uri.UnescapeDataString(file), course.Notebooks);
        if (
            notebooks.FirstOrDefault(notebook => path == Path.Combine(course.Notebooks, notebook.Name + ".ipynb")) is
            { } target
        )
        {
            return $"{Uri.EscapeDataString(target.Name)}.html{address[file.Length..]}";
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
