using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BinaryDft.Cli;

/// <summary>One cell of a <see cref="Notebook"/>.</summary>
internal sealed record Cell(JsonObject Json)
{
    public string? Id => (string?)Json["id"];

    public bool IsCode => (string?)Json["cell_type"] == "code";

    public bool IsMarkdown => (string?)Json["cell_type"] == "markdown";

    public string Source => Text(Json["source"]);

    public JsonObject Metadata => (Json["metadata"] ??= new JsonObject()).AsObject();

    /// <summary>What the cell shows a reader. The scripts of the set-up and spent progress bars are left out.</summary>
    public IEnumerable<CellOutput> Outputs =>
        (Json["outputs"]?.AsArray() ?? [])
            .Select(output => new CellOutput(output!.AsObject()))
            .Where(output => !output.IsPlumbing);

    /// <summary>How long the kernel took over the cell, as Jupyter recorded it.</summary>
    public TimeSpan Elapsed => Moment("iopub.status.idle") - Moment("iopub.status.busy") ?? TimeSpan.Zero;

    public static Cell Code(string source, params string[] tags) =>
        new(
            new JsonObject
            {
                ["cell_type"] = "code",
                ["execution_count"] = null,
                ["id"] = Guid.NewGuid().ToString("N"),
                ["metadata"] = new JsonObject
                {
                    ["tags"] = new JsonArray([.. tags.Select(tag => JsonValue.Create(tag))]),
                },
                ["outputs"] = new JsonArray(),
                ["source"] = source,
            }
        );

    /// <summary>The notebook format writes text either whole or as a list of lines.</summary>
    public static string Text(JsonNode? text) =>
        text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : text?.ToString() ?? "";

    /// <summary>
    /// Names the kernel of a code cell as Polyglot Notebooks does. On opening a notebook, that extension replaces all
    /// the metadata of a cell without this, an exercise's tag and wrong answer included.
    /// </summary>
    public void NameKernel() => Metadata["polyglot_notebook"] ??= new JsonObject { ["kernelName"] = "csharp" };

    /// <summary>Changes the text, as the list of lines that Jupyter writes.</summary>
    public void SetSource(string text) =>
        Json["source"] = new JsonArray([
            .. Regex.Matches(text, @".*\n|.+").Select(line => JsonValue.Create(line.Value)),
        ]);

    public bool Has(string tag) =>
        Json["metadata"]?["tags"] is JsonArray tags && tags.Any(other => (string?)other == tag);

    private DateTimeOffset? Moment(string name) =>
        (string?)Json["metadata"]?["execution"]?[name] is { } text
            ? DateTimeOffset.Parse(text, CultureInfo.InvariantCulture)
            : null;
}

/// <summary>One output of a code cell: printed text, an error, or a value in one or more formats.</summary>
internal sealed partial record CellOutput(JsonObject Json)
{
    public string? Html => Data("text/html");

    /// <summary>The message, if this is an exception or a failed compilation.</summary>
    public string? Error =>
        (string?)Json["output_type"] == "error"
            ? string.Join(
                '\n',
                Json["traceback"]!.AsArray().Select(line => (string?)line).DefaultIfEmpty((string?)Json["evalue"])
            )
            : null;

    /// <summary>What the cell printed, if this is a stream.</summary>
    public string? Printed => (string?)Json["output_type"] == "stream" ? Cell.Text(Json["text"]) : null;

    /// <summary>An error, or anything on standard error, where the compiler's diagnostics go.</summary>
    public bool IsComplaint => Error is not null || (string?)Json["name"] == "stderr";

    public bool IsChart => Html?.Contains("<binarydft-chart", StringComparison.Ordinal) == true;

    /// <summary>Ours is marked. The kernel's own is its bootstrap script and its list of restored packages.</summary>
    public bool IsPlumbing =>
        Html is { } html
            ? Plumbing().IsMatch(html)
            : Data("text/plain")?.StartsWith("Loading extension", StringComparison.Ordinal) == true;

    public string? Data(string format) => Json["data"]?[format] is { } value ? Cell.Text(value) : null;

    [GeneratedRegex(
        @"\A\s*(<div data-binarydft-plumbing|<div>\s*<div id='dotnet-interactive-this-cell"
            + "|<div>(<div></div>)*<div><strong>(Installed Packages|Restore sources))"
    )]
    private static partial Regex Plumbing();
}
