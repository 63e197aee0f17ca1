using System.Globalization;

namespace BinaryDft.Internal.Files;

/// <summary>
/// Where a path leads, found as the system finds it: name by name, following each link from the folder that really
/// holds it. .NET instead cancels "link/.." as text, which can name an unrelated file.
/// </summary>
/// <param name="FullName">The path with no link and no ".." left in it.</param>
/// <param name="OpenFile">
/// The entry, such as /proc/123/fd/1, if the path ends in a file that a process holds open, as /dev/stdout does.
/// </param>
internal sealed record SystemPath(string FullName, string? OpenFile)
{
    /// <summary>Linux gives up after as many.</summary>
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The number of the open file, if it is this process that holds it.</summary>
    public int? Descriptor =>
        OpenFile is not null && IsOwn(OpenFile) && int.TryParse(Path.GetFileName(OpenFile), out int number)
            ? number
            : null;

    /// <summary>Whether this is a file with something in it. Pipes and devices have no length.</summary>
    public bool HasContent => new FileInfo(FullName) is { Exists: true, Length: > 0 };

    /// <summary>Follows a path. Null if a folder on the way does not exist.</summary>
    public static SystemPath? Of(string path)
    {
        // Windows itself cancels ".." as text.
        string start = OperatingSystem.IsWindows() ? Path.GetFullPath(path) : path;
        if (start.StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return new SystemPath(start, OpenFile: start);
        }

        var ahead = new Stack<string>();
        string current = Enter(start, ahead) ?? Environment.CurrentDirectory;
        string? openFile = null;
        int links = 0;
        while (ahead.TryPop(out string? name))
        {
            if (!Directory.Exists(current))
            {
                return null;
            }

            string next = Path.GetFullPath(Path.Join(current, name));
            openFile ??= ahead.Count == 0 && ListsOpenFiles(current) ? next : null;
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                current = next;
            }
            else if (++links <= MostLinks)
            {
                current = Enter(target, ahead) ?? current;
            }
            else
            {
                throw new IOException($"The links in {path} lead round in a circle.");
            }
        }

        return new SystemPath(current, openFile);
    }

    public bool IsSameFileAs(SystemPath? other) =>
        FullName.Equals(
            other?.FullName,
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>Puts a path's names in front of those ahead, and returns its root if it has one.</summary>
    private static string? Enter(string path, Stack<string> ahead)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] names = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        for (int i = names.Length - 1; i >= 0; i--)
        {
            ahead.Push(names[i]);
        }

        return root.Length > 0 ? root : null;
    }

    private static bool ListsOpenFiles(string folder) =>
        folder.Split('/') is ["", "dev", "fd"] or ["", "proc", .., "fd"];

    private static bool IsOwn(string openFile) =>
        openFile.Split('/') is ["", var top, var process, ..]
        && (top == "dev" || process == Environment.ProcessId.ToString(CultureInfo.InvariantCulture));
}
