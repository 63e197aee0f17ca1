using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

/// <summary>All that a kernel has said about one request.</summary>
internal sealed class Answer
{
    public JsonNode Reply { get; set; }

    public bool IsIdle { get; set; }

    public List<(string Type, JsonNode Content)> Outputs { get; } = [];

    public string Status => (string)Reply["status"];

    /// <summary>The lines that an editor shows for the cell's one error.</summary>
    public string[] ErrorLines =>
        Assert.Single(Outputs, output => output.Type == "error").Content["traceback"].Deserialize<string[]>();

    public override string ToString() =>
        string.Join(
            '\n',
            Outputs.Select(output => $"{output.Type} " + $"{output.Content.ToJsonString(Notebook.JsonFormat)}")
        );
}

/// <summary>A kernel of a running JupyterLab, driven by the messages that its page sends.</summary>
internal sealed class JupyterKernel(RunningLab lab, string id, ClientWebSocket socket) : IAsyncDisposable
{
    private readonly Dictionary<string, Answer> answers = [];

    /// <summary>Starts the kernel of a notebook that lies in this folder of the course.</summary>
    public static async Task<JupyterKernel> StartAsync(RunningLab lab, string folder = "notebooks")
    {
        using var reply = await lab.Client.PostAsJsonAsync(
            lab.Address("api/kernels"),
            new { name = KernelInstallation.SpecName, path = folder }
        );
        var id = (string)(await reply.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())["id"];
        var socket = new ClientWebSocket();
        await socket.ConnectAsync(
            new UriBuilder(lab.Address($"api/kernels/{id}/channels")) { Scheme = "ws" }.Uri,
            lab.Client,
            Tool.Patience
        );
        return new JupyterKernel(lab, id, socket);
    }

    /// <summary>
    /// Runs a cell and returns all that it published. With <paramref name="stop"/>, presses the button once its
    /// progress moves.
    /// </summary>
    public async Task<string> RunAsync(string code, bool stop = false)
    {
        var answer = await QueueAsync(code);
        if (stop)
        {
            await UntilAsync(() => answer.IsIdle || answer.Outputs.Any(output => output.Type == "update_display_data"));
            await PressStopAsync();
        }

        return (await EndOfAsync(answer)).ToString();
    }

    public async Task<Answer> ExecuteAsync(string code) => await EndOfAsync(await QueueAsync(code));

    /// <summary>Sends a cell and does not wait for it, as Run All does.</summary>
    public Task<Answer> QueueAsync(string code) => SendAsync("execute_request", new { code, silent = false });

    /// <summary>The reply to a question about the end of <paramref name="code"/>.</summary>
    public async Task<JsonNode> AskAsync(string type, string code)
    {
        var answer = await SendAsync(type, new { code, cursor_pos = code.EnumerateRunes().Count() });
        return (await EndOfAsync(answer)).Reply;
    }

    public async Task PressStopAsync() =>
        (await lab.Client.PostAsync(lab.Address($"api/kernels/{id}/interrupt"), null)).EnsureSuccessStatusCode();

    public async Task<Answer> EndOfAsync(Answer answer)
    {
        await UntilAsync(() => answer is { IsIdle: true, Reply: not null });
        return answer;
    }

    /// <summary>Files the kernel's messages under their requests until the condition holds.</summary>
    public async Task UntilAsync(Func<bool> condition)
    {
        var patience = Tool.Patience;
        while (!condition())
        {
            var stream = WebSocketStream.CreateReadableMessageStream(socket);
            var message = await JsonNode.ParseAsync(stream, cancellationToken: patience);
            var type = (string)message["msg_type"];
            var state = (string)message["content"]["execution_state"];
            Assert.False(state is "restarting" or "dead", "The kernel died.");
            if (!answers.TryGetValue((string)message["parent_header"]?["msg_id"] ?? "", out var answer))
            {
                continue;
            }

            answer.IsIdle |= state == "idle";
            if (type.EndsWith("_reply", StringComparison.Ordinal))
            {
                answer.Reply = message["content"];
            }
            else if (type is not ("status" or "execute_input"))
            {
                answer.Outputs.Add((type, message["content"]));
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        await lab.Client.DeleteAsync(lab.Address($"api/kernels/{id}"));
    }

    private async Task<Answer> SendAsync(string type, object content)
    {
        var request = Guid.NewGuid().ToString();
        var message = new
        {
            channel = "shell",
            header = new
            {
                msg_id = request,
                msg_type = type,
                session = id,
                username = "",
                version = "5.3",
            },
            parent_header = new { },
            metadata = new { },
            content,
        };
        var bytes = JsonSerializer.SerializeToUtf8Bytes(message);
        await socket.SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, Tool.Patience);
        return answers[request] = new Answer();
    }
}
