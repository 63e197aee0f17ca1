using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Bag = DynamicObj.DynamicObj;

namespace BinaryDft.Interactive;

/// <summary>Goes between Plotly.NET's charts and the JSON that plotly.js draws.</summary>
internal static class ChartJson
{
    /// <summary>
    /// The chart as {data, layout, config, frames}. Angle brackets and ampersands are escaped, so it can stand in a
    /// script.
    /// </summary>
    public static string Figure(GenericChart chart)
    {
        var json = Parse(chart);
        json["frames"] = new JsonArray();
        return json.ToJsonString();
    }

    /// <summary>The chart in words, as plain text: its finding, axes, curves and slider.</summary>
    public static string AltText(GenericChart chart)
    {
        var json = Parse(chart);
        var layout = json["layout"]!;
        string[] axes = [ChartText.Plain(layout["yaxis"]?["title"]), ChartText.Plain(layout["xaxis"]?["title"])];
        var plotted = string.Join(" against ", axes.Where(label => label.Length > 0));
        var names = json["data"]!
            .AsArray()
            .Where(trace => trace!["visible"]?.ToString() != "false")
            .Select(trace => trace!["name"]);
        var panels = (layout["annotations"] as JsonArray ?? []).Where(note => (string?)note!["name"] == "panel");
        var slider = ChartText.Plain((layout["sliders"] as JsonArray)?.FirstOrDefault()?["name"]);
        string[] sentences =
        [
            ChartText.Plain(layout["title"]).TrimEnd('.'),
            plotted.Length > 0 ? $"Chart of {plotted}" : "",
            Listed("Rows", layout["yaxis"]?["ticktext"] as JsonArray ?? []),
            Listed("Panels", panels),
            Listed("Shown", names),
        ];
        var description = string.Join(". ", sentences.Where(sentence => sentence.Length > 0)) + ".";
        return slider.Length > 0 ? WithSlider(description, slider) : description;
    }

    public static string WithSlider(string description, string slider) => $"{description} A slider sets {slider}.";

    public static JsonObject Parse(GenericChart chart)
    {
        ArgumentNullException.ThrowIfNull(chart);
        return JsonNode.Parse(GenericChart.toJson(chart))!.AsObject();
    }

    public static GenericChart Build(IEnumerable<JsonObject> data, JsonObject layout)
    {
        var traces = data.Select(trace => (Trace)Fill(new Trace2D((string)trace["type"]!), trace));
        return GenericChart.NewMultiChart(
            Microsoft.FSharp.Collections.ListModule.OfSeq(traces),
            Fill(new Layout(), layout),
            Fill(new Config(), Theme.Config()),
            new DisplayOptions()
        );
    }

    private static string Listed(string heading, IEnumerable<JsonNode?> labels)
    {
        var list = string.Join("; ", labels.Select(ChartText.Plain).Where(text => text.Length > 0).Distinct());
        return list.Length > 0 ? $"{heading}: {list}" : "";
    }

    private static T Fill<T>(T bag, JsonObject json)
        where T : Bag
    {
        foreach (var (key, node) in json)
        {
            if (Value(key, node) is { } value)
            {
                bag.SetProperty(key, value);
            }
        }

        return bag;
    }

    private static object? Value(string key, JsonNode? node) =>
        node switch
        {
            JsonObject json => Fill(Empty(key), json),
            JsonArray list when key == "shapes" => list.Select(item =>
                    Fill(new Plotly.NET.LayoutObjects.Shape(), item!.AsObject())
                )
                .ToArray(),
            JsonArray list when key == "annotations" => list.Select(item => Fill(new Annotation(), item!.AsObject()))
                .ToArray(),
            JsonArray list => list.Select(item => Value("", item)).ToArray(),
            _ => node?.GetValueKind() switch
            {
                JsonValueKind.String => node.ToString(),
                JsonValueKind.True or JsonValueKind.False => (bool)node,
                JsonValueKind.Number
                    when int.TryParse(node.ToJsonString(), CultureInfo.InvariantCulture, out var whole) => whole,
                JsonValueKind.Number => double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture),
                _ => null,
            },
        };

    /// <summary>
    /// Plotly.NET's restyling calls update a part only when it has the type they expect; otherwise they replace it.
    /// </summary>
    private static Bag Empty(string key) =>
        key switch
        {
            "title" => new Title(),
            "font" => new Font(),
            "legend" => new Legend(),
            "margin" => new Margin(),
            "marker" => new Marker(),
            "line" => new Line(),
            "error_y" => new Error(),
            "colorbar" => new ColorBar(),
            _ when key.AsSpan().Contains("axis", StringComparison.Ordinal) => new LinearAxis(),
            _ => new Bag(),
        };
}
