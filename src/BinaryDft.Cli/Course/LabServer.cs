using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace BinaryDft.Cli;

/// <summary>
/// JupyterLab on the course: on loopback only, behind the token that it makes and prints, asking nothing of the
/// network.
/// </summary>
internal static class LabServer
{
    /// <summary>Refuses a port that is taken, which JupyterLab would report only at the end of a page of log.</summary>
    public static void RequireFree(int port)
    {
        if (port is < 1 or > IPEndPoint.MaxPort)
        {
            throw new CourseException($"The port must be between 1 and {IPEndPoint.MaxPort}, but --port is {port}.");
        }

        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
        }
        catch (SocketException error)
        {
            throw new CourseException(
                $"Cannot use port {port}: {error.Message}. Choose another with --port, or leave it out."
            );
        }
    }

    /// <summary>Serves until the user presses Ctrl+C or shuts JupyterLab down from its menu.</summary>
    public static async Task<int> RunAsync(
        JupyterInstallation jupyter,
        CourseFolder course,
        int? port,
        bool openBrowser,
        CancellationToken cancellation
    )
    {
        var start = jupyter.Command(JupyterInstallation.Lab, Arguments(course, port, openBrowser));
        start.WorkingDirectory = course.Root;
        using var server = Process.Start(start)!;
        try
        {
            await server.WaitForExitAsync(cancellation);
            return server.ExitCode == 0 ? 0 : 1;
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C reaches the server too. Give it a moment to close its kernels itself.
            if (!server.WaitForExit(TimeSpan.FromSeconds(1.5)))
            {
                server.Kill(entireProcessTree: true);
            }

            return 0;
        }
    }

    private static IEnumerable<string> Arguments(CourseFolder course, int? port, bool openBrowser)
    {
        var first = course.NotebookFiles is [var file, ..] ? Uri.EscapeDataString(Path.GetFileName(file)) : "";
        yield return "--ip=127.0.0.1";
        yield return "-y";
        yield return $"--LabApp.default_url=/lab/tree/notebooks/{first}";
        // The launcher offers the default kernel first.
        yield return $"--MappingKernelManager.default_kernel_name={KernelInstallation.SpecName}";
        yield return "--LabApp.extension_manager=readonly";
        yield return "--LabApp.news_url=None";
        yield return "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate";
        if (!openBrowser)
        {
            yield return "--no-browser";
        }

        if (port is { } number)
        {
            yield return "--port=" + number.ToString(CultureInfo.InvariantCulture);
            yield return "--ServerApp.port_retries=0";
        }

        if (Environment.IsPrivilegedProcess)
        {
            // As in a container.
            yield return "--allow-root";
        }
    }
}
