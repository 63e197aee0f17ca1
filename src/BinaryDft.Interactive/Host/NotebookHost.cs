using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace BinaryDft.Interactive;

/// <summary>Joins BinaryDft to the .NET Interactive kernel. Only this folder knows that kernel's API.</summary>
public static class NotebookHost
{
    private static bool attached;

    /// <summary>
    /// Turns on cards, charts that need no network, live progress and the stop button.
    /// The course's setup.dib and the NuGet package both call it. Calling it again gives a reloaded page its chart
    /// script back.
    /// </summary>
    /// <exception cref="InvalidOperationException">It was not called from a notebook cell.</exception>
    public static void Attach()
    {
        var context = KernelInvocationContext.Current
            ?? throw new InvalidOperationException(
                "NotebookHost.Attach works only in a cell of a .NET Interactive notebook."
            );
        if (!attached)
        {
            attached = true;
            AssemblyLoadContext.Default.Resolving += UseKernelsFSharpCore;
            RegisterFormatters();
            HideMinorWarnings(context.HandlingKernel);
            RunningCell.Watch(context.HandlingKernel.RootKernel);
            PlainErrors.Watch(context.HandlingKernel);
            JupyterInterrupt.Listen(RunningCell.Stop);
        }

        HideLoading(context);
        context.DisplayAs(ChartHtml.Loader(), HtmlFormatter.MimeType);
    }

    /// <summary>
    /// Blanks the kernel's list of the packages that this cell has loaded, and the paths of their extensions, which
    /// would be saved with the user's home folder in them.
    /// </summary>
    private static void HideLoading(KernelInvocationContext context)
    {
        // A new listener is told all that has happened in the cell so far.
        var past = new List<KernelEvent>();
        context.KernelEvents.Subscribe(new Listener(past.Add)).Dispose();
        FormattedValue[] blank = [new(HtmlFormatter.MimeType, ChartHtml.Plumbing + "></div>")];
        foreach (var shown in past.OfType<DisplayedValueProduced>().Where(IsAboutLoading))
        {
            context.Publish(new DisplayedValueUpdated("", shown.ValueId, context.Command, blank));
        }
    }

    private static bool IsAboutLoading(DisplayedValueProduced shown) =>
        shown.Value is InstallPackagesMessage
        || (shown.Value is string text && text.StartsWith("Loading extension", StringComparison.Ordinal));

    /// <summary>
    /// Plotly.NET asks for FSharp.Core 10.1 and the kernel has 10.0, which serves it as well. The default context
    /// answers before the cells' own contexts, which would load a second copy whose types Plotly.NET does not accept.
    /// </summary>
    private static Assembly? UseKernelsFSharpCore(AssemblyLoadContext context, AssemblyName missing) =>
        missing is { Name: "FSharp.Core", Version: not null }
            ? context.LoadFromAssemblyName(new AssemblyName(missing.Name))
            : null;

    /// <summary>
    /// MathNet is built for an older .NET, so a call to it with a Complex draws warning CS1701, in red, about nothing.
    /// The kernel has no setting for that. Lowering its private warning level leaves errors and severe warnings.
    /// </summary>
    private static void HideMinorWarnings(Kernel csharp)
    {
        var field = csharp.GetType().GetField("_scriptOptions", BindingFlags.Instance | BindingFlags.NonPublic);
        if (field?.FieldType.GetMethod("WithWarningLevel") is { } withLevel)
        {
            field.SetValue(csharp, withLevel.Invoke(field.GetValue(csharp), [1]));
        }
    }

    // Not inlined: compiling it loads Plotly.NET, which must wait for the handler above.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RegisterFormatters()
    {
        foreach (var type in Card.Types)
        {
            Register(type, Card.Html, Card.Text);
        }

        ChartDisplay.Register();
    }

    private static void Register(Type type, Func<object, string> html, Func<object, string> text)
    {
        Formatter.Register(type, (value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
        Formatter.Register(type, (value, writer) => writer.Write(text(value)), PlainTextFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
