using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace BinaryDft.Interactive;

/// <summary>The formats in which the kernel sends a chart.</summary>
internal static class ChartDisplay
{
    /// <summary>Replaces the formatter of Plotly.NET.Interactive, which fetches its script from the web.</summary>
    public static void Register()
    {
        var host = ChartHost.Current;
        Formatter.Register<GenericChart>(chart => ChartHtml.Of(chart, host), HtmlFormatter.MimeType);
        Formatter.Register<GenericChart>(ChartJson.AltText, PlainTextFormatter.MimeType);
        // The renderer reads the figure from the HTML, so that a saved notebook holds it once.
        Formatter.Register<GenericChart>(_ => HtmlFormatter.MimeType, ChartHost.RendererMimeType);
        Formatter.SetPreferredMimeTypesFor(
            typeof(GenericChart),
            HtmlFormatter.MimeType,
            PlainTextFormatter.MimeType,
            ChartHost.RendererMimeType
        );
    }
}
