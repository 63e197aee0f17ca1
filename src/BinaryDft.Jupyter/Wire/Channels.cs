using System.Net;
using System.Net.Sockets;
using System.Text;
using NetMQ;
using NetMQ.Sockets;

namespace BinaryDft.Jupyter;

/// <summary>
/// The kernel's five sockets. A socket belongs to one thread, so others hand their messages to that thread by a queue.
/// </summary>
internal sealed class Channels : IDisposable
{
    /// <summary>How long the last messages, such as the reply to a shutdown, may take to leave.</summary>
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(1);

    private readonly WireFormat format;
    private readonly RouterSocket shell;
    private readonly RouterSocket control;
    private readonly RouterSocket input;
    private readonly PublisherSocket outputs;
    private readonly ResponseSocket heartbeat;
    private readonly NetMQQueue<(NetMQSocket Socket, List<byte[]> Frames)> outgoing;
    private readonly NetMQPoller poller;

    /// <exception cref="IOException">One of the ports is taken.</exception>
    public Channels(Connection connection)
    {
        format = new WireFormat(connection.Key);
        NetMQConfig.Linger = Linger;

        // NetMQ wakes its threads through loopback connections, on ports that the system picks. Jupyter's five are
        // held meanwhile, or the system could pick one of them.
        var held = connection.Ports.Select(port => Hold(connection.Ip, port)).ToList();
        shell = new RouterSocket();
        control = new RouterSocket();
        input = new RouterSocket();
        outputs = new PublisherSocket();
        heartbeat = new ResponseSocket();
        outgoing = new();
        poller = new NetMQPoller { shell, control, heartbeat, outgoing };
        held.ForEach(socket => socket.Dispose());

        // With a limit, a burst of output would lose messages, and perhaps the one that says the cell has ended.
        outputs.Options.SendHighWatermark = 0;
        Bind(outputs, connection.Ip, connection.IopubPort);
        Bind(heartbeat, connection.Ip, connection.HbPort);
        Bind(input, connection.Ip, connection.StdinPort);
        Bind(control, connection.Ip, connection.ControlPort);
        Bind(shell, connection.Ip, connection.ShellPort);
    }

    /// <summary>Starts to listen. <paramref name="receive"/> runs on the sockets' thread and must not wait.</summary>
    public void Open(Action<Message> receive)
    {
        void Take(NetMQSocket socket)
        {
            if (format.Read(socket.ReceiveMultipartBytes(), socket == control) is { } request)
            {
                receive(request);
            }
        }

        shell.ReceiveReady += (_, _) => Take(shell);
        control.ReceiveReady += (_, _) => Take(control);
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartBytes(heartbeat.ReceiveMultipartBytes());
        outgoing.ReceiveReady += (_, _) => SendQueued();
        poller.RunAsync("Jupyter's sockets", isBackgroundThread: true);
    }

    /// <summary>Answers the client that asked.</summary>
    public void Reply(Message request, object content)
    {
        var type = request.Type.Replace("_request", "_reply", StringComparison.Ordinal);
        outgoing.Enqueue((request.OnControl ? control : shell, format.Write(request.Sender, type, request, content)));
    }

    /// <summary>Tells every client of something that a request brought about.</summary>
    public void Publish(Message request, string type, object content) =>
        outgoing.Enqueue((outputs, format.Write([Encoding.ASCII.GetBytes(type)], type, request, content)));

    public void Dispose()
    {
        poller.Dispose();
        SendQueued();
        outgoing.Dispose();
        shell.Dispose();
        control.Dispose();
        input.Dispose();
        outputs.Dispose();
        heartbeat.Dispose();
        NetMQConfig.Cleanup();
    }

    private static Socket Hold(string ip, int port)
    {
        var address = IPAddress.TryParse(ip, out var parsed) ? parsed : IPAddress.Loopback;
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(address, port));
            return socket;
        }
        catch (SocketException error)
        {
            socket.Dispose();
            throw CannotListen(port, error);
        }
    }

    private static void Bind(NetMQSocket socket, string ip, int port)
    {
        try
        {
            socket.Bind($"tcp://{ip}:{port}");
        }
        catch (Exception error) when (error is NetMQException or SocketException)
        {
            throw CannotListen(port, error);
        }
    }

    private static IOException CannotListen(int port, Exception error) =>
        new($"It cannot listen on port {port}: {error.Message}.", error);

    private void SendQueued()
    {
        while (outgoing.TryDequeue(out var message, TimeSpan.Zero))
        {
            message.Socket.SendMultipartBytes(message.Frames);
        }
    }
}
