using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BinaryDft.Interactive;

/// <summary>
/// The stop button under .NET Interactive's own Jupyter kernel, for those who use that in place of the course's. On
/// Linux and macOS it is SIGINT, on which that kernel shuts down whatever a PosixSignalRegistration says, so the C
/// library's handler is replaced. On Windows it is an event, which that kernel ignores.
/// </summary>
internal static class JupyterInterrupt
{
    private const int Sigint = 2;

    private static readonly AutoResetEvent Pressed = new(false);

    /// <summary>
    /// A field, so that the collector never frees what the C library calls. It does as little as it can.
    /// </summary>
    private static readonly SignalHandler Handler = _ => Pressed.Set();

    private delegate void SignalHandler(int signal);

    private delegate nint SetHandler(int signal, SignalHandler handler);

    /// <summary>
    /// Calls <paramref name="stop"/> at each press of the button. Under any other front end it does nothing.
    /// </summary>
    public static void Listen(Action stop)
    {
        if (!Environment.GetCommandLineArgs().Contains("jupyter") || !TakeOverButton())
        {
            return;
        }

        // A thread of its own, because a search keeps the whole pool busy.
        var listener = new Thread(() =>
        {
            while (Pressed.WaitOne())
            {
                stop();
            }
        });
        listener.IsBackground = true;
        listener.Start();
    }

    private static bool TakeOverButton()
    {
        if (OperatingSystem.IsWindows())
        {
            if (!nint.TryParse(Environment.GetEnvironmentVariable("JPY_INTERRUPT_EVENT"), out var handle))
            {
                return false;
            }

            Pressed.SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false);
            return true;
        }

        return NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "signal", out var signal)
            && Marshal.GetDelegateForFunctionPointer<SetHandler>(signal)(Sigint, Handler) != -1;
    }
}
