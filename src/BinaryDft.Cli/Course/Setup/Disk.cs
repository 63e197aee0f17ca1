using System.Security.Cryptography;
using System.Text;
using BinaryDft.Internal.Files;

namespace BinaryDft.Cli;

/// <summary>Writing files that other processes may be reading.</summary>
internal static class Disk
{
    /// <summary>
    /// Replaces a file in one step, so that a running kernel keeps the library it loaded. An equal file is left alone.
    /// </summary>
    public static void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var old = SystemPath.Of(path);
        if (old is not { HasContent: true } || !File.ReadAllBytes(old.FullName).AsSpan().SequenceEqual(content))
        {
            AtomicFile.Write(path, stream => stream.Write(content));
        }
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Copies the <see cref="FilesBelow"/> one folder into another.</summary>
    public static void CopyAll(string from, string to)
    {
        foreach (var file in FilesBelow(from))
        {
            Write(Path.Combine(to, file), File.ReadAllBytes(Path.Combine(from, file)));
        }
    }

    public static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content))[..16];

    public static string Hash(string text) => Hash(Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// The files below a folder, as paths from it with forward slashes. Hidden ones, such as checkpoints, are left out.
    /// </summary>
    public static IEnumerable<string> FilesBelow(string folder) =>
        !Directory.Exists(folder)
            ? []
            : Directory
                .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
                .Where(file => !file.Split('/').Any(part => part.StartsWith('.')));
}

/// <summary>A new temporary folder that goes away with all it holds.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("binarydft-").FullName;

    public string PathOf(params string[] parts) => Path.Combine([Folder, .. parts]);

    public void Dispose()
    {
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A program that is still closing holds a file. The system clears its temporary folder in time.
        }
    }
}
