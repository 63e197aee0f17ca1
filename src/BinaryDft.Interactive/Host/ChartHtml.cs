using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using Plotly.NET;

namespace BinaryDft.Interactive;

/// <summary>
/// A chart as a <c>binarydft-chart</c> element, and the script that draws every such element of a page.
/// <see cref="ChartHost"/> says how the script gets there.
/// </summary>
internal static partial class ChartHtml
{
    /// <summary>
    /// Marks an output that is there for the machinery, so that the book and saved notebooks can leave it out.
    /// </summary>
    public const string Plumbing = "<div data-binarydft-plumbing";

    /// <summary>The name under which <see cref="Script"/> is saved, beside the library and in the book.</summary>
    public const string ScriptFile = "charts.js";

    private const string AdviceWithFile =
        "To draw this chart, open the notebook with `binarydft lab`. "
        + "In VS Code, open the whole course folder, run `binarydft setup` in it, and run this cell again.";

    private const string AdviceWithoutFile =
        "To draw this chart, run the cell that loads BinaryDft again while it is on the screen. "
        + "In JupyterLab, run Trust Notebook from the command palette as well.";

    /// <summary>The chart. Until the script has run, the element shows a description and what to do.</summary>
    public static string Of(GenericChart chart) => Of(chart, ChartHost.Current);

    /// <inheritdoc cref="Of(GenericChart)"/>
    public static string Of(GenericChart chart, ChartHost host)
    {
        var advice = host.ScriptAddress is null || host.NeedsScriptInOutput ? AdviceWithoutFile : AdviceWithFile;
        return "<binarydft-chart>"
            + $"<p>{Markup.Escape(ChartJson.AltText(chart))}</p>"
            + $"<p class=\"binarydft-advice\"><i>{Markup.Escape(advice)}</i></p>"
            + $"<script type=\"application/json\">{ChartJson.Figure(chart)}</script>"
            + (host.ScriptAddress is { } address ? Fetch(address) : "")
            + "</binarydft-chart>";
    }

    /// <summary>The HTML of a chart for a page that has the script already, such as the book.</summary>
    public static string Bare(string html) => NotebookParts().Replace(html, "");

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
            {{Resource(typeof(ChartHtml).Assembly, ".narrow.js")}}
            {{Resource(typeof(ChartHtml).Assembly, ".chart.js")}}
            })();
            """;

    /// <summary>The output of the set-up cell: empty, unless the page can get the script in no other way.</summary>
    public static string Loader() =>
        ChartHost.Current.NeedsScriptInOutput ? $"{Plumbing}><script>{Script()}</script></div>" : $"{Plumbing}></div>";

    /// <summary>
    /// Whichever chart comes on the screen first fetches the script, and the advice is hidden meanwhile. A failure
    /// leaves no trace, so that the next chart tries again.
    /// </summary>
    private static string Fetch(string address) =>
        $$"""
            <script data-binarydft-fetch>
            if (!customElements.get("binarydft-chart") && !document.getElementById("binarydft-fetching")) {
              const quiet = document.createElement("style"), script = document.createElement("script");
              quiet.id = "binarydft-fetching";
              quiet.textContent = ".binarydft-advice { display: none }";
              script.src = {{JsonSerializer.Serialize(address)}};
              script.onload = script.onerror = () => quiet.remove();
              document.head.append(quiet, script);
            }
            </script>
            """;

    private static string Resource(Assembly assembly, string ending)
    {
        var name = assembly.GetManifestResourceNames().Single(name => name.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    [GeneratedRegex(
        "<p class=\"binarydft-advice\">.*?</p>|<script data-binarydft-fetch>.*?</script>",
        RegexOptions.Singleline
    )]
    private static partial Regex NotebookParts();
}
