using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Jupyter;

/// <summary>
/// The engine: a .NET Interactive process, driven over standard input and output by one JSON command or event a line.
/// </summary>
internal sealed class StdioKernel : IDisposable
{
    /// <summary>A crash gives its reason first, and then a stack that may be thousands of lines deep.</summary>
    private const int LinesKept = 12;

    /// <summary>How long the last words of an ended process may take to arrive.</summary>
    private static readonly TimeSpan LastWordsWait = TimeSpan.FromSeconds(2);

    private static readonly Dictionary<string, string?> Variables = new()
    {
        ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
        ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
        // The engine runs a restore for each `#r "nuget:"`. Its audit would wait for a network that a classroom may not
        // have.
        ["NuGetAudit"] = "false",
        // The engine is built as a web server. A lesson starts sooner and takes less memory with a desktop's settings.
        ["DOTNET_gcServer"] = "0",
        ["DOTNET_TieredPGO"] = "0",
        // With this set, the engine takes its client for Polyglot Notebooks, and waits for answers from it.
        ["CODESPACES"] = null,
    };

    private readonly Process process;
    private readonly ConcurrentQueue<string> words = [];
    private readonly Task hearing;
    private bool ready;

    private StdioKernel(ProcessStartInfo start)
    {
        process = Process.Start(start)!;
        hearing = Task.Run(async () =>
        {
            while (await process.StandardError.ReadLineAsync() is { } line)
            {
                Hear(line);
            }
        });
    }

    /// <summary>Starts the engine in <paramref name="assembly"/>, with <paramref name="folder"/> as its own.</summary>
    public static StdioKernel Start(
        string dotnet,
        string assembly,
        string folder,
        Action<ProcessStartInfo>? adjust = null
    )
    {
        var start = new ProcessStartInfo(dotnet, [assembly, "stdio", "--working-dir", folder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            CreateNoWindow = true,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        adjust?.Invoke(start);
        return new StdioKernel(start);
    }

    /// <summary>The command that runs a cell.</summary>
    public static object Submission(string code) => new { code, targetKernelName = "csharp" };

    /// <summary>Runs a cell and returns its events, of which the last says whether it succeeded.</summary>
    public async Task<IReadOnlyList<KernelEvent>> RunAsync(
        string code,
        CancellationToken cancellation,
        Action<KernelEvent>? watch = null
    )
    {
        var events = new List<KernelEvent>();
        await AskAsync("SubmitCode", Submission(code), events.Add + watch, cancellation);
        return events;
    }

    /// <summary>Sends a command, shows <paramref name="watch"/> each event up to its last, and returns that.</summary>
    /// <exception cref="EngineEndedException">The process ended first.</exception>
    public async Task<KernelEvent> AskAsync(
        string commandType,
        object command,
        Action<KernelEvent> watch,
        CancellationToken cancellation
    )
    {
        while (!ready)
        {
            ready = (await NextAsync(cancellation)).Type == "KernelReady";
        }

        var token = Send(commandType, command);
        while (true)
        {
            var next = await NextAsync(cancellation);
            watch(next);
            if (next.Token == token && next.IsLast)
            {
                words.Clear();
                return next;
            }
        }
    }

    /// <summary>Sends a command and returns the token that its events will carry.</summary>
    public string Send(string commandType, object command)
    {
        var token = Guid.NewGuid().ToString("N");
        try
        {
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
        }
        catch (IOException)
        {
            // The process has ended. Whoever waits for the answer learns why.
        }

        return token;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static KernelEvent? Parse(string line)
    {
        try
        {
            return line.StartsWith('{') && JsonNode.Parse(line) is { } envelope && envelope["event"] is { } body
                ? new KernelEvent((string)envelope["eventType"]!, (string?)envelope["command"]?["token"], body)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<KernelEvent> NextAsync(CancellationToken cancellation)
    {
        while (await process.StandardOutput.ReadLineAsync(cancellation) is { } line)
        {
            if (Parse(line) is { } happened)
            {
                return happened;
            }

            Hear(line);
        }

        await process.WaitForExitAsync(cancellation);
        await Task.WhenAny(hearing, Task.Delay(LastWordsWait, cancellation));
        var said = words.IsEmpty ? "It gave no reason." : $"It said:\n{string.Join('\n', words)}";
        throw new EngineEndedException($"The kernel ended with exit code {process.ExitCode}. {said}");
    }

    private void Hear(string line)
    {
        if (words.Count < LinesKept && !string.IsNullOrWhiteSpace(line))
        {
            words.Enqueue(line);
        }
    }
}
