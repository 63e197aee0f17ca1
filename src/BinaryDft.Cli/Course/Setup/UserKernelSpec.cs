using System.Text.Json;

namespace BinaryDft.Cli;

/// <summary>The kernel's entry among the user's own Jupyter kernels, where VS Code's Jupyter extension looks.</summary>
internal static class UserKernelSpec
{
    private static string Folder => Path.Combine(DataFolder(), "kernels", KernelInstallation.SpecName);

    private static string SpecFile => Path.Combine(Folder, "kernel.json");

    private static string? Text => File.Exists(SpecFile) ? File.ReadAllText(SpecFile) : null;

    /// <summary>Registers the kernel, unless another program has taken its name, and says what it did.</summary>
    public static string Register(KernelInstallation kernel)
    {
        if (Text is { } theirs && !IsOurs(theirs))
        {
            var warning = theirs.Contains("--http-local-only", StringComparison.Ordinal)
                ? ""
                : " It lacks --http-local-only, so other machines can run code through it.";
            return $"Kept your own .NET (C#) kernel, {SpecFile}.{warning} "
                + "To use the course's kernel, delete that file and run this command again.";
        }

        kernel.WriteSpec(Folder);
        return $"Registered the kernel .NET (C#) in {SpecFile}.";
    }

    /// <summary>Brings up to date an entry that an earlier set-up made. It makes none where there is none.</summary>
    public static void Renew(KernelInstallation kernel, ToolHome home)
    {
        if (StartsFrom(home))
        {
            kernel.WriteSpec(Folder);
        }
    }

    /// <summary>Removes the entry, if it is of this home's kernel. Returns its path, or null if it is not.</summary>
    public static string? Remove(ToolHome home)
    {
        if (!StartsFrom(home))
        {
            return null;
        }

        File.Delete(SpecFile);
        File.Delete(Path.Combine(Folder, KernelInstallation.IconFile));
        if (!Directory.EnumerateFileSystemEntries(Folder).Any())
        {
            Directory.Delete(Folder);
        }

        return SpecFile;
    }

    private static bool IsOurs(string spec) => spec.Contains("\"binarydft\"", StringComparison.Ordinal);

    private static bool StartsFrom(ToolHome home)
    {
        var inside = Path.TrimEndingDirectorySeparator(home.Folder) + Path.DirectorySeparatorChar;
        var written = JsonEncodedText.Encode(inside, Notebook.JsonFormat.Encoder).Value;
        return Text is { } spec && IsOurs(spec) && spec.Contains('"' + written, StringComparison.Ordinal);
    }

    /// <summary>Jupyter's own rule, which the extension follows too. Neither needs Python to run this kernel.</summary>
    private static string DataFolder()
    {
        static string Known(Environment.SpecialFolder folder) =>
            Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

        if (Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen)
        {
            return chosen;
        }

        return Computer.This.Platform switch
        {
            Platform.Windows => Path.Combine(Known(Environment.SpecialFolder.ApplicationData), "jupyter"),
            Platform.MacOS => Path.Combine(Known(Environment.SpecialFolder.UserProfile), "Library", "Jupyter"),
            _ => Path.Combine(Known(Environment.SpecialFolder.LocalApplicationData), "jupyter"),
        };
    }
}
