namespace BinaryDft;

/// <summary>
/// Writes a file so that a reader, a full disk or a crash finds either all of the old content or all of the new.
/// </summary>
internal static class AtomicFile
{
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });

    /// <summary>
    /// Writes beside the target, then renames over it. A link is followed, and the old file's permissions are kept.
    /// </summary>
    public static void Write(string path, Action<Stream> write)
    {
        string target = CheckedTarget(path);
        if (IsDevice(target))
        {
            using var device = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string temporary = Path.Combine(Path.GetDirectoryName(target)!, $".binarydft-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write {path}: permission is denied.", error);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>
    /// The file that writing to <paramref name="path"/> would replace; throws when it plainly cannot be written.
    /// </summary>
    public static string CheckedTarget(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new ArgumentException("The name of the file to write is empty.");
        }

        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException($"Cannot write {path}: it is a folder, not a file.");
        }

        string target = IsDevice(Path.GetFullPath(path)) ? Path.GetFullPath(path) : Resolve(path);
        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new DirectoryNotFoundException($"Cannot write {path}: its folder does not exist.");
        }

        return File.Exists(target) && new FileInfo(target).IsReadOnly
            ? throw new UnauthorizedAccessException($"Cannot write {path}: it is read-only.")
            : target;
    }

    /// <summary>
    /// The full path with every link on the way followed, so that two names of one file compare equal.
    /// </summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target)
        {
            file = new FileInfo(target.FullName);
        }

        return file.DirectoryName is { } folder ? Path.Combine(Resolve(folder), file.Name) : file.FullName;
    }

    // Renaming over /dev/null or /dev/stdout would put a plain file in the device's place.
    private static bool IsDevice(string fullPath) =>
        Path.GetDirectoryName(fullPath) is "/dev" or "/dev/fd" or "/proc/self/fd" && File.Exists(fullPath);
}
