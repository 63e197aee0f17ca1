using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

/// <summary>
/// VS Code in a browser, from conda-forge: on loopback, behind a password, with no telemetry, updates or gallery.
/// </summary>
internal sealed class CodeServer : IDisposable
{
    private const string Version = "4.114.0";

    private static readonly Dictionary<string, object> Settings = new()
    {
        ["telemetry.telemetryLevel"] = "off",
        ["update.mode"] = "none",
        ["extensions.autoCheckUpdates"] = false,
        ["chat.disableAIFeatures"] = true,
        ["remote.autoForwardPorts"] = false,
        ["git.enabled"] = false,
        ["files.autoSave"] = "off",
        ["workbench.startupEditor"] = "none",
        ["workbench.colorTheme"] = "Default Dark Modern",
        ["workbench.secondarySideBar.defaultVisibility"] = "hidden",
    };

    private readonly Process process;

    private CodeServer(Process process, Uri address, string password)
    {
        this.process = process;
        Address = address;
        Password = password;
    }

    public Uri Address { get; }

    public string Password { get; }

    /// <summary>Starts it with all its state in a folder, whose <c>extensions</c> it loads.</summary>
    public static async Task<CodeServer> StartAsync(string state)
    {
        var prefix = await InstallAsync();
        var password = RandomNumberGenerator.GetHexString(32);
        Disk.Write(Path.Combine(state, "data", "User", "settings.json"), JsonSerializer.Serialize(Settings));
        string[] arguments =
        [
            Path.Combine(prefix, "share", "code-server", "out", "node", "entry.js"),
            "--bind-addr=127.0.0.1:0",
            "--auth=password",
            "--disable-telemetry",
            "--disable-update-check",
            "--disable-proxy",
            "--disable-workspace-trust",
            $"--user-data-dir={Path.Combine(state, "data")}",
            $"--extensions-dir={Path.Combine(state, "extensions")}",
        ];
        var start = new ProcessStartInfo(Path.Combine(prefix, "bin", "node"), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PASSWORD"] = password;
        start.Environment["EXTENSIONS_GALLERY"] = "{}";
        start.Environment["XDG_DATA_HOME"] = state;
        start.Environment["XDG_CONFIG_HOME"] = state;
        start.Environment.Remove("PORT");

        return await ListeningAsync(start, password, Tool.Patience);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static async Task<CodeServer> ListeningAsync(
        ProcessStartInfo start,
        string password,
        CancellationToken patience
    )
    {
        var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        while (await process.StandardOutput.ReadLineAsync(patience) is { } line)
        {
            if (Regex.Match(line, @"listening on (http://127\.0\.0\.1:\d+/)") is { Success: true } listening)
            {
                _ = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
                return new CodeServer(process, new Uri(listening.Groups[1].Value), password);
            }
        }

        // It gives its own child process ten seconds to start, which a busy computer can miss.
        process.Dispose();
        return (await errors).Contains("timed out", StringComparison.Ordinal)
            ? await ListeningAsync(start, password, patience)
            : throw new InvalidOperationException($"code-server ended before it printed its address:\n{await errors}");
    }

    private static async Task<string> InstallAsync()
    {
        const string Name = "code-server-" + Version;
        var prefix = ToolHome.Default.PathOf(Name);
        await ToolHome.Default.InstallOnceAsync(Name, () => Tool.SucceedAsync(Installer(prefix)), Tool.Patience);
        return prefix;
    }

    private static ProcessStartInfo Installer(string prefix)
    {
        string[] names = ["micromamba", "mamba", "conda"];
        var conda = names.Select(name => Programs.Find(name, Programs.SearchPath)).OfType<string>().FirstOrDefault();
        Assert.True(conda is not null, "The tests of VS Code install code-server with micromamba, mamba or conda.");
        string[] source = ["--override-channels", "--channel", "conda-forge", $"code-server=={Version}"];
        var start = new ProcessStartInfo(conda, ["create", "--yes", "--quiet", "--prefix", prefix, .. source]);
        start.Environment["CONDA_REGISTER_ENVS"] = "false";
        start.Environment["MAMBA_REGISTER_ENVS"] = "false";
        return start;
    }
}
