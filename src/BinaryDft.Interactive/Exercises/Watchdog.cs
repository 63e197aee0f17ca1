using System.Runtime;
using System.Runtime.ExceptionServices;

namespace BinaryDft.Interactive;

/// <summary>Runs a student's code, which may never return.</summary>
internal static class Watchdog
{
    /// <summary>What the function returns or throws; null if it has done neither within the limit.</summary>
    public static T? Run<T>(Func<T> function, TimeSpan limit)
        where T : class
    {
        T? result = null;
        ExceptionDispatchInfo? failure = null;
        var abort = new CancellationTokenSource();
        var worker = new Thread(() =>
        {
            try
            {
                // Aborting may leave the function's own data half-changed, hence the warning. A loop left running
                // would take a core from every later cell.
#pragma warning disable SYSLIB0046
                ControlledExecution.Run(() => result = function(), abort.Token);
#pragma warning restore SYSLIB0046
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        })
        {
            IsBackground = true,
        };
        worker.Start();
        if (!worker.Join(limit))
        {
            // Not awaited: code that waits in the operating system, or loops in a finally block, cannot be aborted.
            _ = abort.CancelAsync();
            return null;
        }

        abort.Dispose();
        failure?.Throw();
        return result;
    }
}
