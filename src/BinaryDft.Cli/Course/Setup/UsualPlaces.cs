namespace BinaryDft.Cli;

/// <summary>
/// Finds other programs on the PATH, and then where their own installers put them. On Windows and macOS, Python, conda
/// and the browsers stay off the PATH by default.
/// </summary>
internal static class UsualPlaces
{
    private static readonly string[] CondaNames = ["miniforge3", "mambaforge", "miniconda3", "anaconda3", "conda"];

    /// <summary>The installers, in the order to try them.</summary>
    public static IEnumerable<Installer> Installers(Computer computer)
    {
        string[] condas = ["micromamba", "mamba", "conda"];
        var condaFolders = computer.SearchPath.Concat(computer.Folders(CondaFolders(computer.Platform))).ToList();
        foreach (var name in condas)
        {
            if (computer.Find(name, condaFolders).FirstOrDefault() is { } program)
            {
                yield return new(name, program, IsConda: true);
            }
        }

        // On Windows, python may be a stub that points to the Store. On macOS, the first python3 may be too old.
        string[] pythons = computer.IsWindows ? ["py", "python3", "python"] : ["python3", "python"];
        var pythonFolders = computer.SearchPath.Concat(computer.Folders(PythonFolders(computer.Platform))).ToList();
        foreach (var name in pythons)
        {
            foreach (var program in computer.Find(name, pythonFolders))
            {
                yield return new(name, program, IsConda: false);
            }
        }
    }

    /// <summary>Chromium, Chrome or Edge, or null.</summary>
    public static string? Browser(Computer computer)
    {
        string[] names =
        [
            "chromium",
            "chromium-browser",
            "google-chrome",
            "chrome",
            "msedge",
            "microsoft-edge",
            "Chromium",
            "Google Chrome",
            "Microsoft Edge",
        ];
        IEnumerable<string> In(IEnumerable<string> folders) => names.SelectMany(name => computer.Find(name, folders));
        return In(computer.SearchPath).Concat(In(computer.Folders(BrowserFolders(computer.Platform)))).FirstOrDefault();
    }

    private static IEnumerable<string> CondaFolders(Platform platform) =>
        platform == Platform.Windows
            ?
            [
                "$LOCALAPPDATA/micromamba",
                .. Each(["$USERPROFILE", "$LOCALAPPDATA", "$ProgramData"], CondaNames, "Scripts"),
            ]
            : ["$HOME/.local/bin", .. Each(["$HOME", "$HOME/opt", "/opt"], CondaNames, "bin"), "/opt/homebrew/bin"];

    private static string[] PythonFolders(Platform platform) =>
        platform switch
        {
            Platform.Windows => ["$LOCALAPPDATA/Programs/Python/Launcher", "$SystemRoot"],
            Platform.MacOS =>
            [
                "/Library/Frameworks/Python.framework/Versions/Current/bin",
                "/opt/homebrew/bin",
                "/usr/local/bin",
            ],
            _ => [],
        };

    private static IEnumerable<string> BrowserFolders(Platform platform) =>
        platform switch
        {
            Platform.Windows => Each(
                ["$ProgramFiles", "$ProgramFiles(x86)", "$LOCALAPPDATA"],
                ["Chromium", "Google/Chrome", "Microsoft/Edge"],
                "Application"
            ),
            Platform.MacOS => Each(
                ["/Applications", "$HOME/Applications"],
                ["Chromium.app", "Google Chrome.app", "Microsoft Edge.app"],
                "Contents/MacOS"
            ),
            _ => ["/opt/google/chrome", "/opt/microsoft/msedge", "/snap/bin"],
        };

    private static IEnumerable<string> Each(string[] roots, string[] products, string inside) =>
        roots.SelectMany(root => products.Select(product => $"{root}/{product}/{inside}"));
}
