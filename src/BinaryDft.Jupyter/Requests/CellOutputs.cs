using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BinaryDft.Jupyter;

/// <summary>Turns the engine's events into the outputs of one cell.</summary>
internal sealed partial class CellOutputs : IDisposable
{
    /// <summary>
    /// Printed text is gathered for this long. The engine reports each write apart, and JupyterLab cuts off a kernel
    /// that sends over 1000 messages a second.
    /// </summary>
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(50);

    private readonly Action<string, object> publish;
    private readonly DisplayIds ids;
    private readonly HashSet<string> hidden = [];
    private readonly int count;
    private readonly bool quiet;
    private readonly Lock gate = new();
    private readonly StringBuilder printed = new();
    private readonly Timer timer;
    private string stream = "stdout";

    /// <param name="publish">Sends a message of some type and content.</param>
    /// <param name="ids">The notebook's outputs that can be updated.</param>
    /// <param name="count">The cell's execution count.</param>
    /// <param name="quiet">Whether to leave out the engine's account of the packages that it loads.</param>
    public CellOutputs(Action<string, object> publish, DisplayIds ids, int count, bool quiet)
    {
        this.publish = publish;
        this.ids = ids;
        this.count = count;
        this.quiet = quiet;
        ids.BeginCell();
        timer = new Timer(_ => Flush(), null, Gathering, Gathering);
    }

    public void Show(KernelEvent happened)
    {
        switch (happened.Type)
        {
            case "StandardOutputValueProduced":
                Print("stdout", TextOf(happened));
                break;
            case "StandardErrorValueProduced":
                Print("stderr", TextOf(happened));
                break;
            case "DiagnosticsProduced":
                Print("stderr", WarningsOf(happened));
                break;
            case "ReturnValueProduced":
                Send(
                    "execute_result",
                    new
                    {
                        execution_count = count,
                        data = Bundle(happened),
                        metadata = new { },
                    }
                );
                break;
            case "DisplayedValueProduced":
                ShowValue(happened);
                break;
            case "DisplayedValueUpdated":
                Update(happened);
                break;
        }
    }

    public void Show(CellError error) =>
        Send(
            "error",
            new
            {
                ename = error.Name,
                evalue = error.Value,
                traceback = error.Lines,
            }
        );

    /// <summary>Shows a remark of the kernel's own, and returns the id to take it back by.</summary>
    public string ShowNote(string text)
    {
        var id = Guid.NewGuid().ToString();
        Display("display_data", new JsonObject { ["text/plain"] = text }, id);
        return id;
    }

    public void TakeBack(string note) => Display("update_display_data", new JsonObject { ["text/plain"] = "" }, note);

    public void Dispose()
    {
        timer.Dispose();
        Flush();
    }

    private static string TextOf(KernelEvent happened) => string.Concat(happened.Formats.Select(format => format.Text));

    /// <summary>The compiler's errors are left out, since they come again as the cell's failure.</summary>
    private static string WarningsOf(KernelEvent happened) =>
        string.Concat(
            happened
                .List("diagnostics")
                .Zip(happened.List("formattedDiagnostics"))
                .Where(pair => (string?)pair.First["severity"] == "warning")
                .Select(pair => $"{pair.Second["value"]}\n")
        );

    private static bool IsAboutPackages(KernelEvent happened) => AboutPackages().IsMatch(TextOf(happened));

    /// <summary>
    /// The path of an extension, or the engine's three lists of sources and packages, any of them empty.
    /// </summary>
    [GeneratedRegex(@"\A(Loading extension|<div>(<div></div>)*(</div>\z|<div><strong>(Restore sources|Install)))")]
    private static partial Regex AboutPackages();

    /// <summary>Every format of a value, by its MIME type.</summary>
    private static JsonObject Bundle(KernelEvent happened)
    {
        var bundle = new JsonObject();
        foreach (var (mimeType, text) in happened.Formats)
        {
            var isJson = mimeType == "application/json" || mimeType.EndsWith("+json", StringComparison.Ordinal);
            bundle[mimeType] = isJson ? JsonOrText(text) : text;
        }

        return bundle;
    }

    private static JsonNode? JsonOrText(string text)
    {
        try
        {
            return JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private void ShowValue(KernelEvent happened)
    {
        var id = (string?)happened.Body["valueId"] ?? Guid.NewGuid().ToString();
        if (quiet && IsAboutPackages(happened))
        {
            hidden.Add(id);
            return;
        }

        ids.Add(id);
        Display("display_data", Bundle(happened), id);
    }

    private void Update(KernelEvent happened)
    {
        var id = (string)happened.Body["valueId"]!;
        if (!hidden.Contains(id))
        {
            var output = ids.Claim(id);
            Display(output is null ? "display_data" : "update_display_data", Bundle(happened), output ?? id);
        }
    }

    private void Display(string type, JsonObject data, string id) =>
        Send(
            type,
            new
            {
                data,
                metadata = new { },
                transient = new { display_id = id },
            }
        );

    private void Send(string type, object content)
    {
        lock (gate)
        {
            Flush();
            publish(type, content);
        }
    }

    private void Print(string name, string text)
    {
        lock (gate)
        {
            if (name != stream && text.Length > 0)
            {
                Flush();
                stream = name;
            }

            printed.Append(text);
        }
    }

    private void Flush()
    {
        lock (gate)
        {
            if (printed.Length > 0)
            {
                publish("stream", new { name = stream, text = printed.ToString() });
                printed.Clear();
            }
        }
    }
}
