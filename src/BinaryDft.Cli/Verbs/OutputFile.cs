using BinaryDft.Internal.Files;
using BinaryDft.Internal.Running;

namespace BinaryDft.Cli;

/// <summary>
/// Checks --out before any work is done, so that a slip costs neither a long search nor the user's data.
/// </summary>
internal static class OutputFile
{
    public static void Check(string path, params IEnumerable<string?> inputs)
    {
        var target = AtomicFile.CheckedTarget(path);

        // Where the system names standard input, that name leads to the file behind a redirection.
        var files = inputs.OfType<string>().Select(input => input == Terminal.StandardInput ? "/dev/stdin" : input);
        if (target.HasContent && files.Where(InputFile.Exists).Select(SystemPath.Of).Any(target.IsSameFileAs))
        {
            throw Require.Failure($"--out {path} would replace the input. Choose another name.");
        }

        if (IsNotebook(path) || IsNotebook(target.FullName))
        {
            throw Require.Failure($"--out {path} names a notebook. Choose another name.");
        }
    }

    private static bool IsNotebook(string path) => Path.GetExtension(path).ToLowerInvariant() is ".ipynb" or ".dib";
}
