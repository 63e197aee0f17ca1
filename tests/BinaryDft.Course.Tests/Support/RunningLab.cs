using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace BinaryDft.Course.Tests;

/// <summary>A <c>lab</c> command that is serving.</summary>
internal sealed class RunningLab : IDisposable
{
    private readonly Process process;

    private RunningLab(Process process, int port, string token)
    {
        this.process = process;
        Token = token;
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false })
        {
            BaseAddress = new Uri($"http://127.0.0.1:{port}/"),
        };
    }

    /// <summary>A client that does not send the token by itself.</summary>
    public HttpClient Client { get; }

    public string Token { get; }

    /// <summary>Starts a command that ends in <c>lab</c>, and waits for the address that it prints.</summary>
    public static async Task<RunningLab> StartAsync(ProcessStartInfo start)
    {
        var port = FreePort();
        start.ArgumentList.Add("--no-browser");
        start.ArgumentList.Add($"--port={port}");
        start.RedirectStandardError = start.RedirectStandardOutput = start.RedirectStandardInput = true;
        var process = Process.Start(start);
        _ = process.StandardOutput.ReadToEndAsync();
        var log = new StringBuilder();
        var patience = Tool.Patience;
        while (await process.StandardError.ReadLineAsync(patience) is { } line)
        {
            log.AppendLine(line);
            if (Regex.Match(line, $@"http://127\.0\.0\.1:{port}/\S*token=(\w+)") is { Success: true } address)
            {
                _ = process.StandardError.ReadToEndAsync();
                await UntilListeningAsync(port, patience);
                return new RunningLab(process, port, address.Groups[1].Value);
            }
        }

        throw new InvalidOperationException($"lab ended before it printed its address:\n{log}");
    }

    public Uri Address(string path) => new(Client.BaseAddress, $"{path}?token={Token}");

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        Client.Dispose();
    }

    /// <summary>Jupyter prints its address a moment before it listens there.</summary>
    private static async Task UntilListeningAsync(int port, CancellationToken patience)
    {
        while (
            !IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Any(listener => listener.Port == port)
        )
        {
            await Task.Delay(50, patience);
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
