using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>The user's one private folder for the kernel, Jupyter and their settings.</summary>
internal sealed partial record ToolHome(string Folder)
{
    public const string JupyterData = "jupyter-data";
    public const string JupyterSettings = "jupyter-settings";

    /// <summary>
    /// The folder named by <c>BINARYDFT_HOME</c>, else <c>binarydft</c> in the user's local application data.
    /// </summary>
    public static ToolHome Default =>
        new(
            Path.GetFullPath(
                Environment.GetEnvironmentVariable("BINARYDFT_HOME") is { Length: > 0 } chosen
                    ? chosen
                    : Path.Combine(
                        Environment.GetFolderPath(
                            Environment.SpecialFolder.LocalApplicationData,
                            Environment.SpecialFolderOption.DoNotVerify
                        ),
                        "binarydft"
                    )
            )
        );

    public string PathOf(params string[] parts) => Path.Combine([Folder, .. parts]);

    /// <summary>Whether the installation called <paramref name="name"/> ran to its end.</summary>
    public bool Has(string name) => File.Exists(Receipt(name));

    /// <summary>
    /// Runs an installation unless it is done. Processes that start together take turns,
    /// and one that was cut short leaves no receipt, so it is done again.
    /// </summary>
    public async Task InstallOnceAsync(string name, Func<Task> install, CancellationToken cancellation)
    {
        if (Has(name))
        {
            return;
        }

        using var turn = await WaitForTurnAsync(cancellation);
        if (!Has(name))
        {
            Delete(name);
            await install();
            await File.WriteAllTextAsync(Receipt(name), "", cancellation);
        }
    }

    /// <summary>Removes what a failed installation left.</summary>
    public void Delete(string name)
    {
        if (Directory.Exists(PathOf(name)))
        {
            Directory.Delete(PathOf(name), recursive: true);
        }
    }

    /// <summary>
    /// Removes all that was installed, and the folder if that empties it. The user may have chosen a folder that holds
    /// other things, and those stay.
    /// </summary>
    public void Clear()
    {
        if (!Directory.Exists(Folder))
        {
            return;
        }

        // Receipts go first, so that an installation that is half removed is made again.
        var ours = new DirectoryInfo(Folder).GetFileSystemInfos().Where(entry => Installed().IsMatch(entry.Name));
        foreach (var entry in ours.OrderBy(entry => entry is DirectoryInfo))
        {
            if (entry is DirectoryInfo installation)
            {
                installation.Delete(recursive: true);
            }
            else
            {
                entry.Delete();
            }
        }

        if (!Directory.EnumerateFileSystemEntries(Folder).Any())
        {
            Directory.Delete(Folder);
        }
    }

    /// <summary>The names that any version of the tool gives to what it puts here.</summary>
    [GeneratedRegex(
        @"^(((kernel|jupyter)-\d+\.\d+\.\d+|(front|packages)-[0-9a-f]{16})(\.done)?"
            + $@"|{JupyterData}|{JupyterSettings}|install\.lock)$"
    )]
    private static partial Regex Installed();

    private string Receipt(string name) => PathOf(name + ".done");

    private async Task<FileStream> WaitForTurnAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Folder);
        var lockFile = PathOf("install.lock");
        while (true)
        {
            try
            {
                return new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(lockFile))
            {
                await Task.Delay(250, cancellation);
            }
        }
    }
}
