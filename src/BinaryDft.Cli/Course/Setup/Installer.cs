using System.Diagnostics;

namespace BinaryDft.Cli;

/// <summary>A program that can make a Python environment.</summary>
/// <param name="Name">What a user calls it.</param>
/// <param name="Program">Its full path.</param>
/// <param name="IsConda">Whether it takes conda's arguments, and not Python's.</param>
internal sealed record Installer(string Name, string Program, bool IsConda)
{
    /// <summary>The folders in which the environment at <paramref name="prefix"/> keeps its programs.</summary>
    public static string[] ProgramFolders(string prefix) =>
        OperatingSystem.IsWindows()
            ? [prefix, Path.Combine(prefix, "Scripts"), Path.Combine(prefix, "Library", "bin")]
            : [Path.Combine(prefix, "bin")];

    /// <summary>Makes an environment in the folder <paramref name="prefix"/>, with these packages.</summary>
    public async Task<ProgramResult> CreateAsync(string prefix, string[] packages, CancellationToken cancellation)
    {
        var made = await Programs.RunAsync(Command(prefix, packages), cancellation);
        if (IsConda || !made.Succeeded)
        {
            return made;
        }

        return Programs.Find("python", ProgramFolders(prefix)) is { } python
            ? await Programs.RunAsync(new(python, ["-m", "pip", "install", "--quiet", .. packages]), cancellation)
            : made with
            {
                ExitCode = 1,
            };
    }

    /// <summary>The command that makes the environment. Conda's installs the packages too.</summary>
    public ProcessStartInfo Command(string prefix, string[] packages)
    {
        if (!IsConda)
        {
            // Windows's launcher, py, must be told which Python.
            return new(Program, Name == "py" ? ["-3", "-m", "venv", prefix] : ["-m", "venv", prefix]);
        }

        string[] channel = ["--override-channels", "--channel", "conda-forge"];
        var start = new ProcessStartInfo(
            Program,
            ["create", "--yes", "--quiet", "--prefix", prefix, .. channel, .. packages]
        );

        // Keep the environment out of the user's own list.
        start.Environment["CONDA_REGISTER_ENVS"] = "false";
        start.Environment["MAMBA_REGISTER_ENVS"] = "false";
        return start;
    }
}
