namespace BinaryDft.Cli;

/// <summary>The systems, which keep their programs in different places.</summary>
internal enum Platform
{
    Linux,
    MacOS,
    Windows,
}

/// <summary>All that a search for a program asks of a computer, so that a test can stand in for any system.</summary>
/// <param name="Platform">Its system.</param>
/// <param name="Variable">The value of an environment variable, or null.</param>
/// <param name="FileExists">Whether there is a file at a path.</param>
internal sealed record Computer(Platform Platform, Func<string, string?> Variable, Func<string, bool> FileExists)
{
    public static Computer This { get; } = new(ThisPlatform(), Environment.GetEnvironmentVariable, File.Exists);

    public bool IsWindows => Platform == Platform.Windows;

    /// <summary>The folders of the PATH.</summary>
    public IReadOnlyList<string> SearchPath =>
        (Variable("PATH") ?? "").Split(IsWindows ? ';' : ':', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// Folders written with forward slashes, as this system writes them. One that begins with <c>$NAME</c> is below the
    /// folder in that variable, and is left out if the variable is not set.
    /// </summary>
    public IEnumerable<string> Folders(params IEnumerable<string> patterns)
    {
        foreach (var parts in patterns.Select(pattern => pattern.Split('/')))
        {
            if (!parts[0].StartsWith('$'))
            {
                yield return Join(parts);
            }
            else if (Variable(parts[0][1..]) is { Length: > 0 } root)
            {
                yield return Join([root, .. parts[1..]]);
            }
        }
    }

    /// <summary>The full path of the program <paramref name="name"/> in each of the folders that has it.</summary>
    public IEnumerable<string> Find(string name, IEnumerable<string> folders)
    {
        string[] files = IsWindows ? [name + ".exe", name + ".bat"] : [name];
        return folders.SelectMany(folder => files.Select(file => Join([folder, file]))).Where(FileExists).Distinct();
    }

    private static Platform ThisPlatform()
    {
        if (OperatingSystem.IsWindows())
        {
            return Platform.Windows;
        }

        return OperatingSystem.IsMacOS() ? Platform.MacOS : Platform.Linux;
    }

    private string Join(string[] parts)
    {
        var separator = IsWindows ? '\\' : '/';
        return string.Join(separator, parts.Select(part => part.TrimEnd(separator)));
    }
}
