using System.Text.Json;

namespace BinaryDft.Cli;

/// <summary>
/// A folder that holds the course, as <c>notebooks</c> and <c>data</c>: a clone, or a copy that the tool laid out.
/// </summary>
internal sealed record CourseFolder(string Root)
{
    private const string Script = "notebooks/setup.dib";

    private static readonly string[] Parts = ["notebooks", "data"];

    /// <summary>The copy of the course that comes with the tool.</summary>
    public static CourseFolder Carried { get; } = new(Path.Combine(AppContext.BaseDirectory, "course"));

    public string Notebooks => Path.Combine(Root, "notebooks");

    public string Library => Path.Combine(Notebooks, ".lib");

    public string SetupScript => Path.Combine(Notebooks, "setup.dib");

    /// <summary>The file that says that someone has chosen the lessons here, as in a student copy.</summary>
    public string OwnMark => Path.Combine(Root, "own-course.txt");

    /// <summary>Every notebook, in the order of the course.</summary>
    public IReadOnlyList<string> NotebookFiles =>
        [.. Directory.EnumerateFiles(Notebooks, "*.ipynb").Order(StringComparer.Ordinal)];

    /// <summary>The notebooks and data, as paths from <see cref="Root"/>.</summary>
    public IEnumerable<string> Files =>
        from folder in Parts
        from file in Disk.FilesBelow(Path.Combine(Root, folder))
        select $"{folder}/{file}";

    /// <summary>
    /// The course in the folder that the user named; with none named, the course around the current folder, else a new
    /// one in it.
    /// </summary>
    public static CourseFolder Locate(string? named)
    {
        var start = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(named ?? ".")));
        if (File.Exists(start.FullName))
        {
            throw new CourseException($"'{named}' is a file. Name the folder that holds the course, or is to hold it.");
        }

        DirectoryInfo? folder = start;
        while (folder is not null)
        {
            if (File.Exists(new CourseFolder(folder.FullName).SetupScript))
            {
                return new(folder.FullName);
            }

            var looksHigher = named is null || folder.Name == "notebooks";
            folder = looksHigher ? folder.Parent : null;
        }

        return new(start.FullName);
    }

    /// <summary>
    /// Copies in the files of <paramref name="source"/> that are missing, and renews those that are still as an earlier
    /// call wrote them. A file that anyone has changed stays. A clone is left to git, and a course with the
    /// <see cref="OwnMark"/> gets only the set-up script.
    /// </summary>
    public void LayOut(CourseFolder source, TextWriter? log = null)
    {
        if (File.Exists(Path.Combine(Root, "BinaryDft.sln")) && File.Exists(SetupScript))
        {
            return;
        }

        var record = Path.Combine(Library, "laid-out.json");
        var written = ReadRecord(record);

        // A course that the tool did not lay out was put together by someone, perhaps for students.
        if (File.Exists(SetupScript) && written.TryAdd(Script, ""))
        {
            MarkAsOwn();
        }

        // The script comes last, so that a first call that is cut short is not taken for such a course.
        var files = source.Files.Where(file => file == Script || !File.Exists(OwnMark)).OrderBy(file => file == Script);
        foreach (var file in files)
        {
            var target = Path.Combine(Root, file);
            var content = File.ReadAllBytes(Path.Combine(source.Root, file));
            var present = File.Exists(target) ? Disk.Hash(File.ReadAllBytes(target)) : null;
            if (present is null && file != Script && written.ContainsKey(file))
            {
                log?.WriteLine($"Brought back {file}. To keep removed files out, make an empty file {OwnMark}.");
            }

            if (present is null || present == written.GetValueOrDefault(file) || present == Disk.Hash(content))
            {
                Disk.Write(target, content);
                written[file] = Disk.Hash(content);
            }
        }

        Disk.Write(record, JsonSerializer.Serialize(written, Notebook.JsonFormat));
    }

    /// <summary>From now on <see cref="LayOut"/> leaves the lessons and data to their owner.</summary>
    public void MarkAsOwn()
    {
        if (!File.Exists(OwnMark))
        {
            Disk.Write(
                OwnMark,
                "While this file is here, " + "binarydft adds and renews no lesson or data in this folder.\n"
            );
        }
    }

    /// <summary>The notebooks whose names start with any of <paramref name="names"/>; with none, all of them.</summary>
    public IReadOnlyList<string> Select(IReadOnlyList<string> names)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

        // Commas part several names, unless they are in a notebook's own.
        var starts = names
            .SelectMany(name => StartingWith(name).Any() ? [name] : name.Split(',', Tidy))
            .DefaultIfEmpty("")
            .ToList();
        if (starts.Find(start => !StartingWith(start).Any()) is { } unknown)
        {
            var known = string.Join(", ", NotebookFiles.Select(Path.GetFileNameWithoutExtension));
            throw new CourseException($"No notebook's name starts with '{unknown}'. The notebooks are: {known}.");
        }

        return [.. NotebookFiles.Intersect(starts.SelectMany(StartingWith))];
    }

    private static Dictionary<string, string> ReadRecord(string path)
    {
        try
        {
            return File.Exists(path)
                ? JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(path)) ?? []
                : [];
        }
        catch (JsonException)
        {
            // With no record every file counts as changed, which is the safe side.
            return [];
        }
    }

    private IEnumerable<string> StartingWith(string name) =>
        NotebookFiles.Where(file =>
            Path.GetFileName(file).StartsWith(Path.GetFileName(name), StringComparison.OrdinalIgnoreCase)
        );
}
