using System.Text.Json;

namespace BinaryDft.Cli;

/// <summary>
/// A folder that holds the course, as <c>notebooks</c> and <c>data</c>: a clone, or a copy that the tool laid out.
/// </summary>
internal sealed record CourseFolder(string Root)
{
    private static readonly string[] Parts = ["notebooks", "data"];

    /// <summary>The copy of the course that comes with the tool.</summary>
    public static CourseFolder Carried { get; } = new(Path.Combine(AppContext.BaseDirectory, "course"));

    public string Notebooks => Path.Combine(Root, "notebooks");

    public string Library => Path.Combine(Notebooks, ".lib");

    public string SetupScript => Path.Combine(Notebooks, "setup.dib");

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
    /// call wrote them. A file that anyone has changed stays. A clone is left to git.
    /// </summary>
    public void LayOut(CourseFolder source)
    {
        if (File.Exists(Path.Combine(Root, "BinaryDft.sln")) && File.Exists(SetupScript))
        {
            return;
        }

        var record = Path.Combine(Library, "laid-out.json");
        var written = ReadRecord(record);
        foreach (var file in source.Files)
        {
            var target = Path.Combine(Root, file);
            if (!File.Exists(target) || Disk.Hash(File.ReadAllBytes(target)) == written.GetValueOrDefault(file))
            {
                var content = File.ReadAllBytes(Path.Combine(source.Root, file));
                Disk.Write(target, content);
                written[file] = Disk.Hash(content);
            }
        }

        Disk.Write(record, JsonSerializer.Serialize(written, Notebook.JsonFormat));
    }

    /// <summary>The notebooks whose names start with <paramref name="name"/>, or all of them.</summary>
    public IReadOnlyList<string> Select(string? name)
    {
        var chosen = NotebookFiles
            .Where(file =>
                Path.GetFileName(file).StartsWith(Path.GetFileName(name ?? ""), StringComparison.OrdinalIgnoreCase)
            )
            .ToList();
        if (chosen.Count == 0)
        {
            var names = string.Join(", ", NotebookFiles.Select(Path.GetFileNameWithoutExtension));
            throw new CourseException($"No notebook's name starts with '{name}'. The notebooks are: {names}.");
        }

        return chosen;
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
}
