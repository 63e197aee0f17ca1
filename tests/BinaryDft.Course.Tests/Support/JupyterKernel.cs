using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BinaryDft.Course.Tests;

/// <summary>A kernel of a running JupyterLab, driven by the messages that its page sends.</summary>
internal sealed class JupyterKernel(RunningLab lab, string id, ClientWebSocket socket) : IAsyncDisposable
{
    public static async Task<JupyterKernel> StartAsync(RunningLab lab)
    {
        using var reply = await lab.Client.PostAsJsonAsync(
            lab.Address("api/kernels"),
            new { name = KernelInstallation.SpecName, path = "notebooks" }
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
        var (request, patience) = (Guid.NewGuid().ToString(), Tool.Patience);
        var message = new
        {
            channel = "shell",
            header = new
            {
                msg_id = request,
                msg_type = "execute_request",
                session = id,
                username = "",
                version = "5.3",
            },
            parent_header = new { },
            metadata = new { },
            content = new { code, silent = false },
        };
        await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message), WebSocketMessageType.Text, true, patience);

        var published = new List<string>();
        while (true)
        {
            var reply = await JsonNode.ParseAsync(
                WebSocketStream.CreateReadableMessageStream(socket),
                cancellationToken: patience
            );
            var (kind, state) = ((string)reply["msg_type"], (string)reply["content"]["execution_state"]);
            Assert.False(state is "restarting" or "dead", "The kernel died.");
            if ((string)reply["parent_header"]?["msg_id"] != request || kind == "execute_input")
            {
                continue;
            }

            if (state == "idle")
            {
                return string.Join('\n', published);
            }

            published.Add($"{kind} {reply["content"].ToJsonString(Notebook.JsonFormat)}");
            if (stop && kind == "update_display_data")
            {
                stop = false;
                (
                    await lab.Client.PostAsync(lab.Address($"api/kernels/{id}/interrupt"), null, patience)
                ).EnsureSuccessStatusCode();
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        await lab.Client.DeleteAsync(lab.Address($"api/kernels/{id}"));
    }
}
