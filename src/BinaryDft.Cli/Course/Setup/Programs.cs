using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace BinaryDft.Cli;

/// <summary>Finds and runs other programs.</summary>
internal static class Programs
{
    /// <summary>The folder of the .NET installation that runs this process.</summary>
    public static string DotnetRoot { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static string Dotnet { get; } =
        Path.Combine(DotnetRoot, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    public static IReadOnlyList<string> SearchPath => Computer.This.SearchPath;

    /// <summary>The full path of the program <paramref name="name"/> in the first of the folders that has it.</summary>
    public static string? Find(string name, IEnumerable<string> folders) =>
        Computer.This.Find(name, folders).FirstOrDefault();

    /// <summary>Runs a program to its end and collects what it prints. Cancelling ends it and its children.</summary>
    public static async Task<ProgramResult> RunAsync(ProcessStartInfo start, CancellationToken cancellation)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            return new ProgramResult(-1, "", error.Message);
        }

        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync(cancellation);
        var errors = process.StandardError.ReadToEndAsync(cancellation);
        await process.WaitForExitAsync(CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        return new ProgramResult(process.ExitCode, await output, await errors);
    }
}

/// <summary>How a program ended and what it printed.</summary>
internal sealed record ProgramResult(int ExitCode, string Output, string Errors)
{
    public bool Succeeded => ExitCode == 0;

    /// <summary>The end of what it printed, where programs put the reason for failing.</summary>
    public string LastLines =>
        string.Join('\n', $"{Output}\n{Errors}".Split('\n', StringSplitOptions.RemoveEmptyEntries).TakeLast(12));
}
