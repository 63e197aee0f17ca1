using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Cli;

/// <summary>A kernel process driven over standard input and output: one JSON command or event a line.</summary>
internal sealed class StdioKernel : IDisposable
{
    private readonly Process process;
    private readonly Task<string> errors;
    private bool ready;

    public StdioKernel(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        process = Process.Start(start)!;
        errors = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Runs a cell and returns its events, of which the last says whether it succeeded.</summary>
    public async Task<IReadOnlyList<KernelEvent>> RunAsync(
        string code,
        CancellationToken cancellation,
        Action<KernelEvent>? watch = null
    )
    {
        while (!ready)
        {
            ready = (await NextAsync(cancellation)).Type == "KernelReady";
        }

        var token = Send("SubmitCode", new { code, targetKernelName = "csharp" });
        var events = new List<KernelEvent>();
        while (true)
        {
            var next = await NextAsync(cancellation);
            events.Add(next);
            watch?.Invoke(next);
            if (next.Token == token && next.Type is "CommandSucceeded" or "CommandFailed")
            {
                return events;
            }
        }
    }

    /// <summary>Sends a command and returns the token that its events will carry.</summary>
    public string Send(string commandType, object command)
    {
        var token = Guid.NewGuid().ToString("N");
        process.StandardInput.WriteLine(
            JsonSerializer.Serialize(
                new
                {
                    token,
                    commandType,
                    command,
                }
            )
        );
        return token;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private async Task<KernelEvent> NextAsync(CancellationToken cancellation)
    {
        while (await process.StandardOutput.ReadLineAsync(cancellation) is { } line)
        {
            if (line.StartsWith('{') && JsonNode.Parse(line) is { } envelope && envelope["event"] is { } body)
            {
                return new KernelEvent((string)envelope["eventType"]!, (string?)envelope["command"]?["token"], body);
            }
        }

        throw new CourseException($"The notebook kernel stopped.\n{await errors}");
    }
}

/// <summary>Something that the kernel reports about the command with this token.</summary>
internal sealed record KernelEvent(string Type, string? Token, JsonNode Body)
{
    public bool Succeeded => Type == "CommandSucceeded";
}
