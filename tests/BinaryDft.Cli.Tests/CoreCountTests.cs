using System.Diagnostics;
using System.Text.Json.Nodes;

namespace BinaryDft.Cli.Tests;

/// <summary>The runtime fixes its number of cores when it starts, so each count takes a process.</summary>
public class CoreCountTests
{
    [Theory]
    [InlineData("sequential", 1, 199, 11)]
    [InlineData("lattice", 1, 151, 5)]
    [InlineData("nonconvex", 1, 199, 29)]
    [InlineData("sequential", 48, 48, 12)]
    [InlineData("linesums", 29, 29, 5)]
    [InlineData("box", 130, 130, 45)]
    public async Task OneCoreAndFiveGiveOneResult(string method, int rows, int columns, int band)
    {
        var x = new Omega(rows * columns, rows * columns / 2).Sample(seed: 1);
        var data = SpectrumFile.Format(rows == 1 ? x.Spectrum(band) : new BinaryImage(rows, columns, x).Spectrum(band));

        Assert.Equal(await InvertAsync(data, method, cores: "1"), await InvertAsync(data, method, cores: "5"));
    }

    private static async Task<string> InvertAsync(string data, string method, string cores)
    {
        var arguments = $"invert - --method {method} --budget 150000000 --time-limit 600 --json".Split(' ');
        var start = new ProcessStartInfo("dotnet", [Call.Beside("BinaryDft.Cli.dll"), .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = cores },
        };
        using var process = Process.Start(start);
        await process.StandardInput.WriteAsync(data);
        process.StandardInput.Close();
        var result = JsonNode.Parse(await process.StandardOutput.ReadToEndAsync()).AsObject();
        Assert.True(result.Remove("seconds"));
        return result.ToJsonString();
    }
}
