using System.Diagnostics;
using System.Text.Json;

namespace BinaryDft.Jupyter;

/// <summary>
/// The program that Jupyter starts as the kernel. It is a front: it speaks Jupyter's protocol, and a second process,
/// the engine (.NET Interactive, as Polyglot Notebooks drives it), compiles and runs the cells. The engine's own
/// Jupyter mode cannot complete, inspect or be interrupted by a message, and it opens a port with no password.
/// </summary>
internal static class Front
{
    private static async Task<int> Main(string[] arguments)
    {
        if (arguments is not [var engineAssembly, var connectionFile, ..])
        {
            Console.Error.WriteLine("Jupyter starts this program with the engine's assembly and a connection file.");
            return 2;
        }

        try
        {
            using var channels = new Channels(Connection.Read(connectionFile));
            using var session = new Session(channels, engineAssembly);
            var ended = await Task.WhenAny(session.ServeAsync(), JupyterEndedAsync());
            await ended;
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            Console.Error.WriteLine($"The kernel could not start. {error.Message}");
            return 1;
        }
    }

    /// <summary>
    /// A Jupyter that is killed cannot shut its kernels down. On Windows the variable is no process id.
    /// </summary>
    private static async Task JupyterEndedAsync()
    {
        if (
            OperatingSystem.IsWindows()
            || !int.TryParse(Environment.GetEnvironmentVariable("JPY_PARENT_PID"), out var id)
        )
        {
            await Task.Delay(Timeout.Infinite);
            return;
        }

        try
        {
            using var jupyter = Process.GetProcessById(id);
            await jupyter.WaitForExitAsync();
        }
        catch (ArgumentException)
        {
            // It cannot be seen from here, as from inside a container.
            await Task.Delay(Timeout.Infinite);
        }
    }
}
