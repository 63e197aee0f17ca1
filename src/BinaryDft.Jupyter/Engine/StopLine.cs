using System.Diagnostics;
using System.IO.Pipes;
using System.Reflection;

namespace BinaryDft.Jupyter;

/// <summary>
/// A pair of pipes that carries the stop button into the engine's process. The engine's own Cancel command will not
/// do: it throws away what the cell shows next, which is the best so far.
/// </summary>
internal sealed class StopLine : IDisposable
{
    private const string Hooks = "DOTNET_STARTUP_HOOKS";
    private const string Handles = "BINARYDFT_STOP_LINE";

    private readonly AnonymousPipeServerStream presses = new(PipeDirection.Out, HandleInheritability.Inheritable);
    private readonly AnonymousPipeServerStream receipts = new(PipeDirection.In, HandleInheritability.Inheritable);

    /// <summary>
    /// The engine's end of the line. It has a thread of its own, because a search keeps the pool busy.
    /// </summary>
    public static void ListenInEngine()
    {
        var handles = Environment.GetEnvironmentVariable(Handles)!.Split(' ');

        // Programs that the engine starts, such as NuGet's restore, are not on the line.
        Environment.SetEnvironmentVariable(Hooks, null);
        Environment.SetEnvironmentVariable(Handles, null);
        new Thread(() => Listen(handles[0], handles[1])) { IsBackground = true }.Start();
    }

    /// <summary>Makes the process that <paramref name="start"/> describes listen on this line.</summary>
    public void Offer(ProcessStartInfo start)
    {
        start.Environment[Hooks] = typeof(StopLine).Assembly.Location;
        start.Environment[Handles] = $"{presses.GetClientHandleAsString()} {receipts.GetClientHandleAsString()}";
    }

    /// <summary>Lets go of the engine's ends once it has them, so that each side notices when the other ends.</summary>
    public void HandOver()
    {
        presses.DisposeLocalCopyOfClientHandle();
        receipts.DisposeLocalCopyOfClientHandle();
    }

    /// <summary>
    /// Stops the running cell's searches. When this ends the press is spent, and cannot hit a later cell.
    /// </summary>
    public Task PressAsync() =>
        Task.Run(() =>
        {
            try
            {
                presses.WriteByte(1);
                receipts.ReadByte();
            }
            catch (IOException)
            {
                // The engine has ended, and the cell with it.
            }
        });

    public void Dispose()
    {
        presses.Dispose();
        receipts.Dispose();
    }

    private static void Listen(string pressHandle, string receiptHandle)
    {
        using var presses = new AnonymousPipeClientStream(PipeDirection.In, pressHandle);
        using var receipts = new AnonymousPipeClientStream(PipeDirection.Out, receiptHandle);
        try
        {
            while (presses.ReadByte() >= 0)
            {
                StopSearches();
                receipts.WriteByte(1);
            }
        }
        finally
        {
            // The front was killed. The engine must not live on, least of all in an endless loop.
            Process.GetCurrentProcess().Kill();
        }
    }

    /// <summary>Each course folder has its own copy of the library, of any version, so it is found by name.</summary>
    private static void StopSearches()
    {
        const string Library = "BinaryDft.Interactive";
        foreach (var library in AppDomain.CurrentDomain.GetAssemblies().Where(one => one.GetName().Name == Library))
        {
            var stop = library
                .GetType($"{Library}.RunningCell")
                ?.GetMethod("Stop", BindingFlags.Public | BindingFlags.Static);
            stop?.Invoke(null, null);
        }
    }
}
