using System.Text.Json.Nodes;
using Plotly.NET;

namespace BinaryDft.Interactive;

/// <summary>
/// A chart being put together, as plotly.js reads it. <see cref="ToChart"/> adds the title and the margins.
/// </summary>
internal sealed class Sketch
{
    private const int TitleWidth = 62;
    private const int LegendWidth = 68;
    private const int RowHeight = 27;

    private readonly Dictionary<string, int> turns = [];

    public Sketch(string title)
    {
        ArgumentNullException.ThrowIfNull(title);
        Title = Words.Typeset(title);
    }

    public Sketch(string title, Axis x, Axis y)
        : this(title)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        Layout["xaxis"] = x.ToJson();
        Layout["yaxis"] = y.ToJson();
    }

    public string Title { get; }

    public List<JsonObject> Data { get; private init; } = [];

    public JsonObject Layout { get; private init; } = Theme.Layout();

    /// <summary>The height of the plotting area in pixels.</summary>
    public int Height { get; set; } = 320;

    /// <summary>Lines to keep free for the title, when a slider will put longer ones there.</summary>
    public int TitleLines { get; set; }

    /// <summary>Rows to keep free for the legend, when a slider will put longer ones there.</summary>
    public int LegendRows { get; set; }

    /// <summary>Pixels to keep free between the legend and the plotting area.</summary>
    public int Headroom { get; set; }

    /// <summary>Pixels to keep free below the plotting area.</summary>
    public int Footroom { get; set; } = 62;

    public string WrappedTitle => ChartText.Wrap(Title, TitleWidth);

    /// <summary>Takes any chart apart again, to be combined with others.</summary>
    public static Sketch Of(GenericChart chart)
    {
        var json = ChartJson.Parse(chart);
        var layout = json["layout"]!.DeepClone().AsObject();
        var sketch = new Sketch(ChartText.Plain(layout["title"]))
        {
            Data = [.. json["data"]!.AsArray().Select(trace => trace!.DeepClone().AsObject())],
            Layout = layout,
        };
        if (layout["meta"] is JsonObject room && room.ContainsKey("headroom"))
        {
            sketch.Height = (int)room["height"]!;
            sketch.Headroom = (int)room["headroom"]!;
        }

        return sketch;
    }

    /// <summary>Adds curves, drawn as <paramref name="mark"/> unless they say otherwise.</summary>
    public Sketch Add(Mark mark, params IEnumerable<Curve> curves)
    {
        foreach (var curve in curves)
        {
            if (curve.Ink == Ink.Auto)
            {
                turns.TryAdd(curve.Name, turns.Count);
            }

            var turn = curve.Ink == Ink.Auto ? turns[curve.Name] : 0;
            Data.Add(curve.IsReference ? Reference(curve, turn) : Traces.Of(curve, curve.Mark ?? mark, turn));
        }

        LabelLogAxis("x");
        LabelLogAxis("y");
        return this;
    }

    /// <summary>The list under a key of the layout, such as "shapes" or "annotations".</summary>
    public JsonArray List(string key) => (Layout[key] ??= new JsonArray()).AsArray();

    /// <summary>Leaves one legend entry for each name, and estimates the rows that they take.</summary>
    public int TidyLegend()
    {
        var names = new HashSet<string>();
        foreach (
            var trace in Data.Where(trace =>
                (bool?)trace["showlegend"] == true && trace["visible"]?.ToString() != "false"
            )
        )
        {
            // Plotly draws no entry for an empty trace, so a later namesake must keep its own.
            trace["showlegend"] = trace["x"] is not JsonArray { Count: 0 } && names.Add(ChartText.Plain(trace["name"]));
        }

        // Entries that overflow one row are set in columns as wide as the widest.
        var widths = names.Select(name => name.Length + 6).ToList();
        return widths.Sum() <= LegendWidth
            ? Math.Min(1, names.Count)
            : (int)Math.Ceiling(names.Count / (double)Math.Max(1, LegendWidth / widths.Max()));
    }

    public GenericChart ToChart()
    {
        var legendRows = Math.Max(LegendRows, TidyLegend());
        var titleLines = Math.Max(TitleLines, ChartText.LineCount(WrappedTitle));
        var top = 26 + (RowHeight * (titleLines + legendRows)) + Headroom;
        var height = top + Height + Footroom;
        Layout["title"] = new JsonObject
        {
            ["text"] = WrappedTitle,
            ["font"] = new JsonObject { ["size"] = Theme.TitleSize },
            ["x"] = 0.015,
            ["xanchor"] = "left",
            ["y"] = 1 - (30.0 / height),
            ["yanchor"] = "bottom",
        };
        Layout["height"] = height;
        Layout["margin"] = new JsonObject
        {
            ["t"] = top,
            ["b"] = Footroom,
            ["l"] = (bool?)Layout["yaxis"]?["visible"] == false ? 16 : 86,
            ["r"] = 32,
        };
        Layout["showlegend"] = legendRows > 0;
        Layout["meta"] = new JsonObject { ["height"] = Height, ["headroom"] = Headroom };
        if (Layout["legend"] is JsonObject legend)
        {
            legend["y"] = 1 + ((Headroom + 4.0) / Height);
        }

        return ChartJson.Build(Data, Layout);
    }

    /// <summary>
    /// Over a few decades, Plotly labels the ticks between powers of ten by a bare digit, which reads as a value.
    /// </summary>
    private void LabelLogAxis(string letter)
    {
        if (Layout[letter + "axis"] is JsonObject axis && (string?)axis["type"] == "log")
        {
            var logs = (
                axis["range"] is { } range
                    ? Traces.Values(range)
                    : Data.SelectMany(trace => Traces.Values(trace[letter])).Select(Math.Log10)
            )
                .Where(double.IsFinite)
                .DefaultIfEmpty()
                .ToList();
            var decades = logs.Max() - logs.Min();
            var isShort = decades < 2;
            axis["tickformat"] = isShort ? "~g" : "";
            axis["dtick"] = isShort ? "D2" : (JsonNode)Math.Ceiling(decades / 7);
        }
    }

    /// <summary>
    /// A reference line is a shape, which spans the chart at any zoom. Its trace only makes the legend entry.
    /// </summary>
    private JsonObject Reference(Curve curve, int turn)
    {
        var isHorizontal = curve.X.Length == 0;
        var along = isHorizontal ? "x" : "y";
        var across = isHorizontal ? "y" : "x";
        var value = isHorizontal ? curve.Y[0] : curve.X[0];
        var line = Traces.Line(Mark.Dashed);
        line["color"] = Theme.Colour(curve.Ink, turn);
        if (double.IsFinite(value))
        {
            List("shapes")
                .Add(
                    new JsonObject
                    {
                        ["type"] = "line",
                        ["line"] = line.DeepClone(),
                        [along + "ref"] = along + " domain",
                        [along + "0"] = 0,
                        [along + "1"] = 1,
                        [across + "ref"] = across,
                        [across + "0"] = value,
                        [across + "1"] = value,
                    }
                );
        }

        var trace = Traces.Named("scatter", curve.Name);
        trace["mode"] = "lines";
        trace["line"] = line;
        trace[along] = Traces.Numbers([double.NaN]);
        trace[across] = Traces.Numbers([value]);
        return trace;
    }
}
