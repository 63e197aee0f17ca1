using System.Diagnostics;
using System.Globalization;

namespace BinaryDft.Cli.Tests;

/// <summary>What only a process of its own can show: the real streams, the culture it starts in, and signals.</summary>
public class ProcessTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Fact]
    public async Task ReadsStandardInputInAnyLocale()
    {
        using var process = Start(
            "15+0i, -1.7205+0.25866i, 1.1752+0.5149i",
            "invert - --length 31 --convention matlab --time-limit 60.5 --json"
        );
        var call = await FinishAsync(process);
        Assert.Equal((0, Models.A.ToString()), (call.ExitCode, call.Text("vector")));
    }

    [UnixFact]
    public async Task CtrlCEndsASearchWithItsBestSoFar()
    {
        var hard = SpectrumFile.Format(new Omega(199, 99).Sample(seed: 1).Spectrum(band: 20));
        using var process = Start(hard, "invert - --method nonconvex --jumps 100000000 --time-limit 100 --json");
        Assert.Matches(@"^\d+ s: ", await process.StandardError.ReadLineAsync().WaitAsync(Patience));
        using (var kill = Process.Start("sh", ["-c", "kill -INT " + process.Id.ToString(CultureInfo.InvariantCulture)]))
        {
            await kill.WaitForExitAsync();
        }

        var call = await FinishAsync(process);
        Assert.Contains("Stopped", call.Error);
        Assert.Equal((1, "not-found", 199), (call.ExitCode, call.Text("status"), call.Text("vector").Length));
    }

    private static Process Start(string input, string arguments)
    {
        // A shell starts background jobs with Ctrl+C ignored, and children inherit that; GNU env can undo it.
        string[] command =
        [
            .. OperatingSystem.IsLinux() ? ["env", "--default-signal=INT"] : (string[])[],
            "dotnet",
            Call.Beside("BinaryDft.Cli.dll"),
            .. arguments.Split(' '),
        ];
        var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["LC_ALL"] = "de_DE.UTF-8" },
            }
        );
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return process;
    }

    private static async Task<Call> FinishAsync(Process process)
    {
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync().WaitAsync(Patience);
        return new Call(process.ExitCode, await output, await error);
    }
}
