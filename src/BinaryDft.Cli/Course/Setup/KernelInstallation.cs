using System.Text.Json;
using System.Text.RegularExpressions;
using BinaryDft.Jupyter;

namespace BinaryDft.Cli;

/// <summary>
/// The kernel, installed in the <see cref="ToolHome"/>: our front, which Jupyter starts, and the engine behind it,
/// which is the pinned .NET Interactive.
/// </summary>
internal sealed partial class KernelInstallation(ToolHome home, string front, string engine)
{
    public const string Version = "1.0.712001";

    /// <summary>The name that notebooks ask for in their metadata.</summary>
    public const string SpecName = ".net-csharp";

    /// <summary>The picture in JupyterLab's launcher, which looks for it by this name.</summary>
    public const string IconFile = "logo-svg.svg";

    private const string Package = "Microsoft.dotnet-interactive";
    private const string Front = "BinaryDft.Jupyter";

    /// <summary>Four bits, and the smooth curve that a few of their coefficients give.</summary>
    private const string Icon = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" width="64" height="64">
          <rect width="64" height="64" rx="10" fill="#0072b2"/>
          <path d="M8 47H18V19H32V47H44V19H56" fill="none" stroke="#fff" stroke-width="4" stroke-linejoin="round"/>
          <path d="M8 42C16 42 18 24 25 24S31 42 38 42S46 24 56 24" fill="none" stroke="#e69f00" stroke-width="3"/>
        </svg>
        """;

    public static async Task<KernelInstallation> EnsureAsync(
        ToolHome home,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        var engine = await EnsureEngineAsync(home, log, cancellation);
        return new(home, await EnsureFrontAsync(home, cancellation), engine);
    }

    /// <summary>Writes the kernel's entry into a folder of Jupyter's kernels.</summary>
    public void WriteSpec(string folder)
    {
        var spec = new
        {
            argv = new[] { Programs.Dotnet, front, engine, "{connection_file}" },
            display_name = ".NET (C#)",
            language = "C#",
            // The other mode is a signal, for which VS Code on Windows kills the process.
            interrupt_mode = "message",
            metadata = new { binarydft = Version },
        };
        Disk.Write(Path.Combine(folder, IconFile), Icon);
        Disk.Write(Path.Combine(folder, "kernel.json"), JsonSerializer.Serialize(spec, Notebook.JsonFormat));
    }

    /// <summary>Starts the engine alone, as Polyglot Notebooks does.</summary>
    public StdioKernel StartStdio(string folder) => StdioKernel.Start(Programs.Dotnet, engine, folder);

    /// <summary>
    /// Has the engine fetch every pinned package that the code names, so that it runs with no network afterwards.
    /// </summary>
    public async Task FetchPackagesAsync(IEnumerable<string> code, TextWriter log, CancellationToken cancellation)
    {
        var references = code.SelectMany(text => PinnedPackage().Matches(text)).Select(match => match.Value);
        var lines = string.Join('\n', references.Distinct().Order(StringComparer.Ordinal));
        await home.InstallOnceAsync("packages-" + Disk.Hash(lines), FetchAsync, cancellation);

        async Task FetchAsync()
        {
            log.WriteLine("Fetching the packages that the notebooks use ...");
            using var kernel = StartStdio(home.Folder);
            var last = (await kernel.RunAsync(lines, cancellation))[^1];
            if (!last.Succeeded)
            {
                throw new CourseException(
                    "Could not fetch the notebooks' packages. The first run needs a connection to NuGet.\n"
                        + last.Message
                );
            }
        }
    }

    /// <summary>
    /// The front is copied out of the tool, which may be rebuilt or removed while a notebook runs. The copy's folder is
    /// named after its content, so a new tool never has to replace a file that is in use.
    /// </summary>
    private static async Task<string> EnsureFrontAsync(ToolHome home, CancellationToken cancellation)
    {
        var files = Assemblies
            .NeededBy(Front)
            .Select(assembly => assembly + ".dll")
            .Append(Front + ".runtimeconfig.json")
            .Select(file => (Name: file, Content: File.ReadAllBytes(Assemblies.Beside(file))))
            .ToList();
        var name = "front-" + Disk.Hash(string.Concat(files.Select(file => Disk.Hash(file.Content))));
        await home.InstallOnceAsync(name, Copy, cancellation);
        return home.PathOf(name, Front + ".dll");

        Task Copy()
        {
            files.ForEach(file => Disk.Write(home.PathOf(name, file.Name), file.Content));
            return Task.CompletedTask;
        }
    }

    private static async Task<string> EnsureEngineAsync(ToolHome home, TextWriter log, CancellationToken cancellation)
    {
        var webRuntimes = Path.Combine(Programs.DotnetRoot, "shared", "Microsoft.AspNetCore.App");
        if (!Directory.Exists(webRuntimes) || !Directory.EnumerateDirectories(webRuntimes, "10.*").Any())
        {
            throw new CourseException(
                "The notebook kernel needs the ASP.NET Core 10 runtime. "
                    + "Install the .NET 10 SDK, which includes it: https://dot.net/download"
            );
        }

        const string Name = "kernel-" + Version;
        var folder = home.PathOf(Name);
        await home.InstallOnceAsync(Name, InstallAsync, cancellation);
        var found = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)
            : [];
        return found.FirstOrDefault()
            ?? throw new CourseException(
                $"The kernel's installation is damaged. Delete {home.Folder} and run the command again."
            );

        async Task InstallAsync()
        {
            log.WriteLine($"Installing the .NET Interactive kernel {Version} in {home.Folder} ...");
            string[] arguments = ["tool", "install", Package, "--version", Version, "--tool-path", folder];
            var result = await Programs.RunAsync(
                new(Programs.Dotnet, arguments) { WorkingDirectory = home.Folder },
                cancellation
            );
            if (!result.Succeeded)
            {
                throw new CourseException(
                    $"Could not install {Package} {Version}. "
                        + $"The first run needs the .NET 10 SDK and a connection to NuGet.\n{result.LastLines}"
                );
            }
        }
    }

    [GeneratedRegex("""^#r "nuget: *[\w.-]+, *\d[\w.-]*"(?=\s*$)""", RegexOptions.Multiline)]
    private static partial Regex PinnedPackage();
}
