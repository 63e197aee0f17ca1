namespace BinaryDft.Cli;

/// <summary>
/// Checks --out before any work is done, so that a slip costs neither a long search nor the user's data.
/// </summary>
internal static class OutputFile
{
    public static void Check(string path, params IEnumerable<string?> inputs)
    {
        var target = AtomicFile.CheckedTarget(path);
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

        // Where the system names standard input, that name leads to the file behind a redirection.
        var files = inputs.Select(input => input == Terminal.StandardInput ? "/dev/stdin" : input).Where(File.Exists);
        if (files.Any(input => AtomicFile.Resolve(input!).Equals(target, comparison)))
        {
            throw Require.Failure($"--out {path} would replace the input. Choose another name.");
        }

        if (path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase))
        {
            throw Require.Failure($"--out {path} names a notebook. Choose another name.");
        }
    }
}
