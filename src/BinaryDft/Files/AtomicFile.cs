using Microsoft.Win32.SafeHandles;

namespace BinaryDft.Internal.Files;

/// <summary>
/// The one writer of files. A reader, a full disk or a crash finds either all of the old content or all of the new. A
/// link is followed, the old file's permissions are kept, and a pipe, a device or an open file such as /dev/stdout is
/// written to, never replaced.
/// </summary>
internal static class AtomicFile
{
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });

    public static void Write(string path, Action<Stream> write)
    {
        var target = CheckedTarget(path);
        string draft = Path.Join(Path.GetDirectoryName(target.FullName), $".binarydft-{Guid.NewGuid():N}.tmp");
        try
        {
            if (target.Descriptor is { } descriptor)
            {
                WriteToDescriptor(descriptor, write);
            }
            else if (target.OpenFile is not null || (File.Exists(target.FullName) && !target.HasContent))
            {
                WriteInPlace(target.OpenFile ?? target.FullName, write);
            }
            else
            {
                Replace(target.FullName, draft, write);
            }
        }
        catch (UnauthorizedAccessException error)
        {
            throw new UnauthorizedAccessException($"Cannot write {path}: permission is denied.", error);
        }
        catch (IOException error)
        {
            string cause = error.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new IOException($"Cannot write {path}: {cause}", error);
        }
    }

    /// <summary>
    /// What writing to <paramref name="path"/> would reach; throws when it plainly cannot be written.
    /// </summary>
    public static SystemPath CheckedTarget(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new ArgumentException("The name of the file to write is empty.");
        }

        var target = SystemPath.Of(path)
            ?? throw new DirectoryNotFoundException($"Cannot write {path}: its folder does not exist.");
        if (Directory.Exists(target.FullName) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException($"Cannot write {path}: it is a folder, not a file.");
        }

        return target.OpenFile is null && new FileInfo(target.FullName) is { Exists: true, IsReadOnly: true }
            ? throw new UnauthorizedAccessException($"Cannot write {path}: it is read-only.")
            : target;
    }

    private static void Replace(string target, string draft, Action<Stream> write)
    {
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>
    /// Adds to the end of a pipe, a device or an empty file. .NET cannot tell the three apart, and none has content to
    /// lose.
    /// </summary>
    private static void WriteInPlace(string target, Action<Stream> write)
    {
        using var stream = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        long start = stream.CanSeek ? stream.Seek(0, SeekOrigin.End) : 0;
        try
        {
            write(stream);
        }
        catch when (stream.CanSeek && stream.Length > start)
        {
            stream.SetLength(start);
            throw;
        }
    }

    /// <summary>Writes where the shell left off, which opening the file a second time would not.</summary>
    private static void WriteToDescriptor(int descriptor, Action<Stream> write)
    {
        using var handle = new SafeFileHandle(descriptor, ownsHandle: false);
        using var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        write(stream);

        // The stream counts its own position. Asking for the handle passes it on, for whoever writes next.
        _ = stream.SafeFileHandle;
    }
}
