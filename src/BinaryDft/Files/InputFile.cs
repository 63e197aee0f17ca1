using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Files;

/// <summary>
/// Gets the bytes of a file or stream, within the size limit, and puts the file's name on what goes wrong.
/// </summary>
internal static class InputFile
{
    /// <summary>Reads <paramref name="path"/> and hands its bytes to <paramref name="parse"/>.</summary>
    public static T Load<T>(string path, Func<ArraySegment<byte>, T> parse)
    {
        ArgumentNullException.ThrowIfNull(path);
        string? source = Locate(path);
        if (Directory.Exists(source))
        {
            throw new IOException($"{path} is a folder, not a file.");
        }

        if (!File.Exists(source))
        {
            throw new FileNotFoundException($"There is no file '{Excerpt.Of(path, 200)}'.", path);
        }

        // A spreadsheet that still has the file open holds it for writing.
        using var stream = new FileStream(
            source,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        return Naming(path, () => parse(ReadAll(stream)));
    }

    /// <summary>Puts a file's name on what goes wrong in reading its content.</summary>
    public static T Naming<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException error)
        {
            throw new FormatException($"{path}: {error.Message}", error);
        }
    }

    /// <summary>Whether a path leads to a file.</summary>
    public static bool Exists(string path) => File.Exists(Locate(path));

    /// <summary>
    /// The rest of a stream. One of unknown length, such as a pipe, is refused as soon as it passes the limit.
    /// </summary>
    public static ArraySegment<byte> ReadAll(Stream stream, long alreadyRead = 0)
    {
        ArgumentNullException.ThrowIfNull(stream);
        long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        RequireWithinLimit(expected);
        var bytes = new MemoryStream((int)expected);
        var chunk = new byte[1 << 16];
        int count;
        while ((count = stream.Read(chunk)) > 0)
        {
            RequireWithinLimit(alreadyRead + bytes.Length + count);
            bytes.Write(chunk, 0, count);
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    public static MemoryStream StreamOf(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    public static void RequireWithinLimit(long bytes)
    {
        if (bytes > Limits.FileBytes)
        {
            throw new FormatException($"The input is larger than the limit of {Limits.FileBytes >> 20} MB.");
        }
    }

    // Only a path that goes up needs following by hand.
    private static string? Locate(string path)
    {
        if (!path.Contains("..", StringComparison.Ordinal))
        {
            return path;
        }

        var found = SystemPath.Of(path);
        return found?.OpenFile ?? found?.FullName;
    }
}
