using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>The pinned .NET Interactive kernel, installed in the <see cref="ToolHome"/>.</summary>
internal sealed partial class KernelInstallation
{
    public const string Version = "1.0.712001";

    /// <summary>The name that notebooks ask for in their metadata.</summary>
    public const string SpecName = ".net-csharp";

    private const string Package = "Microsoft.dotnet-interactive";

    private static readonly Dictionary<string, string> Variables = new()
    {
        ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
        ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
        // The kernel runs a restore for each `#r "nuget:"`. Its audit would wait for a network that a classroom may not
        // have.
        ["NuGetAudit"] = "false",
        // The kernel is built as a web server. A lesson starts sooner and takes less memory with a desktop's settings.
        ["DOTNET_gcServer"] = "0",
        ["DOTNET_TieredPGO"] = "0",
    };

    private readonly ToolHome home;
    private readonly string assembly;

    private KernelInstallation(ToolHome home, string assembly) => (this.home, this.assembly) = (home, assembly);

    /// <summary>
    /// The text of <c>kernel.json</c>. The stock one serves an API that runs code, with no password, on every network
    /// interface; this one keeps it to loopback. Port 0 is any free port, so kernels that start together do not pick
    /// the same one.
    /// </summary>
    public string Spec =>
        JsonSerializer.Serialize(
            new
            {
                argv = new[]
                {
                    Programs.Dotnet,
                    assembly,
                    "jupyter",
                    "--default-kernel",
                    "csharp",
                    "--http-local-only",
                    "--http-port-range",
                    "0-0",
                    "{connection_file}",
                },
                display_name = ".NET (C#)",
                language = "C#",
                env = Variables,
                metadata = new { binarydft = Version },
            },
            Notebook.JsonFormat
        );

    public static async Task<KernelInstallation> EnsureAsync(
        ToolHome home,
        TextWriter log,
        CancellationToken cancellation
    )
    {
        var webRuntimes = Path.Combine(Programs.DotnetRoot, "shared", "Microsoft.AspNetCore.App");
        if (!Directory.Exists(webRuntimes) || !Directory.EnumerateDirectories(webRuntimes, "10.*").Any())
        {
            throw new CourseException(
                "The notebook kernel needs the ASP.NET Core 10 runtime. Install the .NET 10 SDK, which includes it: https://dot.net/download"
            );
        }

        const string Name = "kernel-" + Version;
        await home.InstallOnceAsync(
            Name,
            async () =>
            {
                log.WriteLine($"Installing the .NET Interactive kernel {Version} in {home.Folder} ...");
                string[] arguments =
                [
                    "tool",
                    "install",
                    Package,
                    "--version",
                    Version,
                    "--tool-path",
                    home.PathOf(Name),
                ];
                var result = await Programs.RunAsync(
                    new(Programs.Dotnet, arguments) { WorkingDirectory = home.Folder },
                    cancellation
                );
                if (!result.Succeeded)
                {
                    throw new CourseException(
                        $"Could not install {Package} {Version}. The first run needs the .NET 10 SDK and a connection to NuGet.\n{result.LastLines}"
                    );
                }
            },
            cancellation
        );

        var assembly = Directory.Exists(home.PathOf(Name))
            ? Directory
                .EnumerateFiles(home.PathOf(Name), "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)
                .FirstOrDefault()
            : null;
        return new(
            home,
            assembly
                ?? throw new CourseException(
                    $"The kernel's installation is damaged. Delete {home.Folder} and run the command again."
                )
        );
    }

    /// <summary>Starts the kernel as Polyglot Notebooks does, speaking JSON lines.</summary>
    public StdioKernel StartStdio(string folder)
    {
        var start = new ProcessStartInfo(Programs.Dotnet, [assembly, "stdio", "--working-dir", folder]);
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return new StdioKernel(start);
    }

    /// <summary>
    /// Has the kernel fetch every pinned package that the code names, so that it runs with no network afterwards.
    /// </summary>
    public async Task FetchPackagesAsync(IEnumerable<string> code, TextWriter log, CancellationToken cancellation)
    {
        var lines = string.Join(
            '\n',
            code.SelectMany(text => PinnedPackage().Matches(text))
                .Select(match => match.Value)
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
        await home.InstallOnceAsync(
            "packages-" + Disk.Hash(lines),
            async () =>
            {
                log.WriteLine("Fetching the packages that the notebooks use ...");
                using var kernel = StartStdio(home.Folder);
                var last = (await kernel.RunAsync(lines, cancellation))[^1];
                if (!last.Succeeded)
                {
                    throw new CourseException(
                        $"Could not fetch the notebooks' packages. The first run needs a connection to NuGet.\n{last.Body["message"]}"
                    );
                }
            },
            cancellation
        );
    }

    [GeneratedRegex("""^#r "nuget: *[\w.-]+, *\d[\w.-]*"(?=\s*$)""", RegexOptions.Multiline)]
    private static partial Regex PinnedPackage();
}
