using System.Diagnostics;
using System.Globalization;

namespace BinaryDft.Benchmarks;

/// <summary>The fplll program, which must be on the PATH.</summary>
internal static class Fplll
{
    public static string Run(string arguments, string input)
    {
        using var fplll = Process.Start(
            new ProcessStartInfo("fplll", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        fplll.StandardInput.Write(input);
        fplll.StandardInput.Close();
        var output = fplll.StandardOutput.ReadToEnd();
        fplll.WaitForExit();
        return fplll.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"fplll {arguments} ended with code {fplll.ExitCode}.");
    }

    public static IEnumerable<double[]> Rows(string basis) =>
        basis
            .Split(['[', ']'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(row =>
                Array.ConvertAll(row.Split(' '), entry => double.Parse(entry, CultureInfo.InvariantCulture))
            );
}
