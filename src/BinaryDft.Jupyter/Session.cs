namespace BinaryDft.Jupyter;

/// <summary>Answers Jupyter's requests: those of the shell in turn, and those of the control channel at once.</summary>
internal sealed class Session(Channels channels, string engineAssembly) : IDisposable
{
    private static readonly object KernelInfo = new
    {
        status = "ok",
        protocol_version = WireFormat.ProtocolVersion,
        implementation = "binarydft",
        implementation_version = typeof(Session).Assembly.GetName().Version!.ToString(3),
        banner = "C# for the BinaryDft course, on .NET Interactive",
        help_links = Array.Empty<object>(),
        language_info = new
        {
            name = "C#",
            version = "14.0",
            mimetype = "text/x-csharp",
            file_extension = ".cs",
            pygments_lexer = "csharp",
        },
    };

    private readonly Engine engine = new(engineAssembly);
    private readonly DisplayIds displayIds = new();
    private readonly ShellQueue queue = new();
    private readonly TaskCompletionSource shutDown = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int executionCount;

    /// <summary>Serves until Jupyter asks for a shutdown.</summary>
    public async Task ServeAsync()
    {
        channels.Open(Receive);
        await await Task.WhenAny(ServeShellAsync(), shutDown.Task);
    }

    public void Dispose() => engine.Dispose();

    private void Receive(Message request)
    {
        switch (request.Type)
        {
            // It gets no busy and idle of its own, or JupyterLab would show a kernel that still runs as idle.
            case "interrupt_request":
                queue.StopAll();
                channels.Reply(request, new { status = "ok" });
                break;
            case "shutdown_request":
                channels.Reply(request, new { status = "ok", restart = request.Field("restart", false) });
                shutDown.TrySetResult();
                break;
            case "kernel_info_request" when request.OnControl:
                _ = AnswerAsync(new Turn(request, Task.CompletedTask));
                break;
            default:
                queue.Add(request);
                break;
        }
    }

    private async Task ServeShellAsync()
    {
        await foreach (var turn in queue.Turns)
        {
            await AnswerAsync(turn);
        }
    }

    private async Task AnswerAsync(Turn turn)
    {
        var request = turn.Request;
        var dropped = turn.Stopped.IsCompleted;
        channels.Publish(request, "status", new { execution_state = "busy" });
        object? reply = request.Type switch
        {
            "execute_request" when dropped => new { status = "aborted" },
            "execute_request" => await ExecuteAsync(turn),
            "complete_request" => await Completion.ReplyAsync(engine, Caret.Of(request)),
            "inspect_request" => await Inspection.ReplyAsync(engine, Caret.Of(request)),
            "kernel_info_request" => KernelInfo,
            "is_complete_request" => new { status = "unknown" },
            "history_request" => new { status = "ok", history = Array.Empty<object>() },
            "comm_info_request" => new { status = "ok", comms = new { } },
            _ => null,
        };
        if (reply is not null)
        {
            channels.Reply(request, reply);
        }

        channels.Publish(request, "status", new { execution_state = "idle" });
    }

    private async Task<object> ExecuteAsync(Turn turn)
    {
        var request = turn.Request;
        var silent = request.Field("silent", false);
        if (!silent && request.Field("store_history", true))
        {
            executionCount++;
        }

        void Publish(string type, object content)
        {
            if (!silent)
            {
                channels.Publish(request, type, content);
            }
        }

        var code = request.Field("code", "");
        Publish("execute_input", new { code, execution_count = executionCount });
        using var outputs = new CellOutputs(Publish, displayIds, executionCount, quiet: CourseImport.IsSetUp(code));
        var error = await new Execution(engine, outputs).RunAsync(code, turn.Stopped);
        if (error is null)
        {
            return new
            {
                status = "ok",
                execution_count = executionCount,
                payload = Array.Empty<object>(),
                user_expressions = new { },
            };
        }

        // The error is shown afterwards, so that a cell that is run in answer to it is never dropped.
        if (!silent && !turn.Stopped.IsCompleted && request.Field("stop_on_error", true))
        {
            await queue.StopAllAfterBurstAsync();
        }

        outputs.Show(error);
        return new
        {
            status = "error",
            execution_count = executionCount,
            ename = error.Name,
            evalue = error.Value,
            traceback = error.Lines,
        };
    }
}
