using System.Diagnostics;

namespace BinaryDft.Cli;

/// <summary>
/// JupyterLab and nbconvert: the user's own if they work, else a private environment in the <see cref="ToolHome"/>.
/// </summary>
internal sealed class JupyterInstallation
{
    public const string Lab = "jupyter-lab";
    public const string Convert = "jupyter-nbconvert";

    private const string Name = "jupyter-4.6.4";
    private static readonly string[] Packages = ["jupyterlab==4.6.4", "nbconvert==7.17.2", "nbclient==0.11.0"];

    private readonly ToolHome home;
    private readonly IReadOnlyList<string> searchPath;

    private JupyterInstallation(ToolHome home, IReadOnlyList<string> searchPath)
    {
        this.home = home;
        this.searchPath = searchPath;
    }

    private string Settings => home.PathOf(ToolHome.JupyterSettings);

    public static async Task<JupyterInstallation> EnsureAsync(
        ToolHome home,
        Computer computer,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        var own = new JupyterInstallation(home, computer.SearchPath);
        if (!home.Has(Name) && await own.WorksAsync(cancellation))
        {
            return own;
        }

        await home.InstallOnceAsync(Name, () => InstallAsync(home, computer, log, cancellation), cancellation);
        return new(home, [.. Installer.ProgramFolders(home.PathOf(Name)), .. computer.SearchPath]);
    }

    /// <summary>
    /// Makes the kernel known to the programs that <see cref="Command"/> starts, and to no others, and sets JupyterLab
    /// up for it.
    /// </summary>
    public void Configure(KernelInstallation kernel)
    {
        kernel.WriteSpec(home.PathOf(ToolHome.JupyterData, "kernels", KernelInstallation.SpecName));
        LabRenderer.Install(home.PathOf(ToolHome.JupyterData));
        Disk.Write(
            LabSetting("apputils-extension", "notification"),
            """{ "fetchNews": "false", "checkForUpdates": false }"""
        );

        // The first Tab loads the compiler's services, which takes longer than the one second that JupyterLab waits.
        var completion = LabSetting("completer-extension", "manager");
        if (!File.Exists(completion))
        {
            Disk.Write(completion, """{ "providerTimeout": 30000 }""");
        }
    }

    /// <summary>A Jupyter program with private settings: the user's own are neither read nor changed.</summary>
    public ProcessStartInfo Command(string program, IEnumerable<string> arguments)
    {
        var path = Programs.Find(program, searchPath)
            ?? throw new CourseException(
                $"The installation of Jupyter has no {program}. Delete {home.Folder} and run the command again."
            );
        var start = new ProcessStartInfo(path, arguments);
        start.Environment["PATH"] = string.Join(Path.PathSeparator, searchPath);
        start.Environment["JUPYTER_PATH"] = home.PathOf(ToolHome.JupyterData);
        start.Environment["JUPYTER_CONFIG_DIR"] = Settings;
        start.Environment.Remove("JUPYTERLAB_SETTINGS_DIR");
        // An empty token in either of these would turn the server's password off.
        start.Environment.Remove("JUPYTER_TOKEN");
        start.Environment.Remove("JUPYTER_TOKEN_FILE");
        return start;
    }

    private static async Task InstallAsync(
        ToolHome home,
        Computer computer,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        var prefix = home.PathOf(Name);
        var failures = new List<string>();
        foreach (var installer in UsualPlaces.Installers(computer))
        {
            log.WriteLine(
                $"Installing JupyterLab with {installer.Name} in {home.Folder}; this takes about a minute ..."
            );
            var result = await installer.CreateAsync(prefix, Packages, cancellation);
            if (result.Succeeded)
            {
                return;
            }

            failures.Add($"\n\n{installer.Program} failed:\n{result.LastLines}");
            home.Delete(Name);
        }

        throw new CourseException(
            "JupyterLab is missing and could not be installed. "
                + "Install one of these, then run the command again with a network connection:\n"
                + "  - Python 3.10 or later with venv: https://www.python.org/downloads, "
                + "or on Debian and Ubuntu `sudo apt install python3-venv`\n"
                + "  - micromamba or conda: https://conda-forge.org/download\n"
                + "  - JupyterLab 4 itself, with jupyter-lab on the PATH"
                + string.Concat(failures)
        );
    }

    private string LabSetting(string extension, string plugin) =>
        Path.Combine(Settings, "lab", "user-settings", "@jupyterlab", extension, plugin + ".jupyterlab-settings");

    /// <summary>
    /// Asks JupyterLab for its version, since a version manager's stub is on the PATH even when it cannot run.
    /// </summary>
    private async Task<bool> WorksAsync(CancellationToken cancellation)
    {
        if (Programs.Find(Lab, searchPath) is null || Programs.Find(Convert, searchPath) is null)
        {
            return false;
        }

        var result = await Programs.RunAsync(Command(Lab, ["--version"]), cancellation);
        return result.Succeeded && int.TryParse(result.Output.Split('.')[0], out var major) && major >= 4;
    }
}
