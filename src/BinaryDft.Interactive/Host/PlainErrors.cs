using System.Diagnostics;
using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace BinaryDft.Interactive;

/// <summary>
/// Shows a refusal by the library, such as a bad argument or a false claim, as its sentence and with no stack. Any
/// other exception keeps its stack, which its author needs.
/// </summary>
internal static class PlainErrors
{
    /// <summary>
    /// The kernel reports a cell's diagnostics after the cell has run and just before it reports the exception. A cell
    /// fails only once, so failing it at that moment replaces the kernel's words.
    /// </summary>
    public static void Watch(Kernel csharp)
    {
        Exception? seen = null;
        csharp.RootKernel.KernelEvents.Subscribe(
            new Listener(happened =>
            {
                // After a cell that did not compile, the kernel still holds the exception of the cell before.
                if (
                    happened is DiagnosticsProduced { Command: SubmitCode }
                    && LastException(csharp) is { } error
                    && error != seen
                )
                {
                    seen = error;
                    if (Sentence(error) is { } sentence)
                    {
                        KernelInvocationContext.Current?.Fail(happened.Command, message: sentence);
                    }
                }
            })
        );
    }

    /// <summary>What to tell the user, or null if this is not a refusal by the library.</summary>
    public static string? Sentence(Exception error)
    {
        // A parallel loop or a task wraps what its body throws.
        if (error is AggregateException wrapper)
        {
            return wrapper.InnerException is { } inner ? Sentence(inner) : null;
        }

        var isRefusal =
            error
            is ArgumentException
                or FormatException
                or IOException
                or UnauthorizedAccessException
                or InvalidOperationException;
        return isRefusal && IsFromLibrary(error) ? WithoutParameter(error) : null;
    }

    /// <summary>.NET ends the message about a bad argument with "(Parameter 'band')".</summary>
    private static string WithoutParameter(Exception error) =>
        error is ArgumentException { ParamName: { } name }
            ? error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
            : error.Message;

    /// <summary>Whether the innermost caller that is not a part of .NET itself is the library.</summary>
    private static bool IsFromLibrary(Exception error)
    {
        var callers = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod()?.Module.Assembly);
        var thrower = callers.OfType<Assembly>().FirstOrDefault(caller => !IsOfDotNet(caller));
        return thrower == typeof(Spectrum).Assembly || thrower == typeof(PlainErrors).Assembly;
    }

    private static bool IsOfDotNet(Assembly assembly) =>
        assembly.FullName?.StartsWith("System.", StringComparison.Ordinal) == true;

    /// <summary>
    /// These are public properties, read by name so that the package need not depend on the compiler.
    /// </summary>
    private static Exception? LastException(Kernel csharp)
    {
        var state = csharp.GetType().GetProperty("ScriptState")?.GetValue(csharp);
        return state?.GetType().GetProperty("Exception")?.GetValue(state) as Exception;
    }
}
