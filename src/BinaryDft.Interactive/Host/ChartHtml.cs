using System.Reflection;
using Plotly.NET;

namespace BinaryDft.Interactive;

/// <summary>
/// A chart as a <c>binarydft-chart</c> element, and the script that draws every such element of a page.
/// </summary>
internal static class ChartHtml
{
    /// <summary>
    /// Marks an output that is there for the machinery, so that the book and saved notebooks can leave it out.
    /// </summary>
    public const string Plumbing = "<div data-binarydft-plumbing";

    /// <summary>The chart. Until the script has run, the element shows the chart's description.</summary>
    public static string Of(GenericChart chart) =>
        $"<binarydft-chart><p>{Markup.Escape(ChartJson.AltText(chart))}</p><script type=\"application/json\">{ChartJson.Figure(chart)}</script></binarydft-chart>";

    /// <summary>
    /// The plotly.js that Plotly.NET embeds, and our element. The page's module loader is hidden from plotly.js,
    /// which would otherwise hand itself to that and never appear.
    /// </summary>
    public static string Script() =>
        $$"""
            if (!customElements.get("binarydft-chart")) (function (define) {
            const module = { exports: {} }, exports = module.exports;
            {{Resource(typeof(GenericChart).Assembly, ".min.js")}}
            const Plotly = module.exports;
            {{Resource(typeof(ChartHtml).Assembly, ".chart.js")}}
            })();
            """;

    /// <summary>The output of the set-up cell.</summary>
    public static string Loader() => $"{Plumbing}><script>{Script()}</script></div>";

    private static string Resource(Assembly assembly, string ending)
    {
        var name = assembly.GetManifestResourceNames().Single(name => name.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
