namespace BinaryDft.Cli;

/// <summary>The kernel's entry among the user's own Jupyter kernels, where VS Code's Jupyter extension looks.</summary>
internal static class UserKernelSpec
{
    /// <summary>Registers the kernel, unless another program has taken its name, and says what it did.</summary>
    public static string Register(KernelInstallation kernel)
    {
        var path = Path.Combine(DataFolder(), "kernels", KernelInstallation.SpecName, "kernel.json");
        if (
            File.Exists(path)
            && File.ReadAllText(path) is var theirs
            && !theirs.Contains("\"binarydft\"", StringComparison.Ordinal)
        )
        {
            var warning = theirs.Contains("--http-local-only", StringComparison.Ordinal)
                ? ""
                : " It lacks --http-local-only, so other machines can run code through it.";
            return $"Kept your own .NET (C#) kernel, {path}.{warning} To use the pinned kernel, delete that file and run this command again.";
        }

        Disk.Write(path, kernel.Spec);
        return $"Registered the kernel .NET (C#) in {path}.";
    }

    /// <summary>Jupyter's own rule, which the extension follows too. Neither needs Python to run this kernel.</summary>
    private static string DataFolder()
    {
        static string Known(Environment.SpecialFolder folder) =>
            Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

        return Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen ? chosen
            : OperatingSystem.IsWindows() ? Path.Combine(Known(Environment.SpecialFolder.ApplicationData), "jupyter")
            : OperatingSystem.IsMacOS()
                ? Path.Combine(Known(Environment.SpecialFolder.UserProfile), "Library", "Jupyter")
            : Path.Combine(Known(Environment.SpecialFolder.LocalApplicationData), "jupyter");
    }
}
