using System.Text.Json.Nodes;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    /// <summary>
    /// One chart for each value, behind a slider. All are drawn ahead of time, so the slider also moves in a saved
    /// page with no kernel. The title and the description follow the slider; the axes hold still.
    /// </summary>
    /// <param name="label">What the slider sets, such as "band L".</param>
    /// <param name="values">Its stops.</param>
    /// <param name="chart">The chart at a stop. All should have the same axes.</param>
    /// <param name="start">The index of the stop shown first, which is also the one in a static picture.</param>
    public static GenericChart Slider<T>(
        string label,
        IEnumerable<T> values,
        Func<T, GenericChart> chart,
        int start = 0
    )
    {
        var stops = values.ToList();
        if (start < 0 || start >= stops.Count)
        {
            throw new ArgumentException(
                $"The slider '{label}' has {stops.Count} stops, so it cannot start at index {start}.",
                nameof(start)
            );
        }

        var charts = stops.Select(chart).ToList();
        var frames = charts.Select(Sketch.Of).ToList();
        if (frames.Any(frame => frame.Layout.ContainsKey("sliders")))
        {
            throw new ArgumentException("A chart can have only one slider.", nameof(chart));
        }

        var traces = Merge(frames);
        var steps = frames.Select(
            (frame, i) =>
                new JsonObject
                {
                    ["label"] = ChartText.Escape(Words.Value(stops[i])),
                    // The page takes the chart's description from here when the slider moves.
                    ["value"] = ChartText.Escape(ChartJson.WithSlider(ChartJson.AltText(charts[i]), label)),
                    ["method"] = "update",
                    ["args"] = new JsonArray(
                        new JsonObject
                        {
                            ["visible"] = new JsonArray([
                                .. traces.Select(trace => JsonValue.Create(trace.Frames.Contains(i))),
                            ]),
                        },
                        new JsonObject
                        {
                            ["title.text"] = frame.WrappedTitle,
                            ["shapes"] = frame.List("shapes").DeepClone(),
                            ["annotations"] = frame.List("annotations").DeepClone(),
                        }
                    ),
                }
        );

        var whole = frames[start];
        whole.Layout["sliders"] = new JsonArray(
            new JsonObject
            {
                ["name"] = ChartText.Escape(label),
                ["active"] = start,
                ["currentvalue"] = new JsonObject { ["prefix"] = ChartText.Escape(label) + ": " },
                ["pad"] = new JsonObject { ["t"] = (bool?)whole.Layout["xaxis"]?["visible"] == false ? 8 : 52 },
                ["bgcolor"] = Theme.Colour(Ink.Muted),
                ["activebgcolor"] = Theme.Colour(Ink.Answer),
                ["steps"] = new JsonArray([.. steps]),
            }
        );
        whole.TitleLines = frames.Max(frame => ChartText.LineCount(frame.WrappedTitle));
        whole.LegendRows = frames.Max(frame => frame.TidyLegend());
        whole.Footroom = (int)whole.Layout["sliders"]![0]!["pad"]!["t"]! + 104;
        traces.ForEach(trace => trace.Json["visible"] = trace.Frames.Contains(start));
        whole.Data.Clear();
        whole.Data.AddRange(traces.Select(trace => trace.Json));
        whole.Data.AddRange([.. Corners(whole)]);
        foreach (var step in whole.Layout["sliders"]![0]!["steps"]!.AsArray())
        {
            step!["args"]!.AsArray().Add(Traces.Numbers(traces.Select((_, i) => (double)i)));
        }

        return whole.ToChart();
    }

    /// <summary>The traces of all frames in drawing order. One that several frames share is stored once.</summary>
    private static List<(JsonObject Json, HashSet<int> Frames)> Merge(List<Sketch> frames) =>
        [
            .. frames
                .SelectMany((frame, i) => frame.Data.Select((trace, layer) => (Trace: trace, Layer: layer, Frame: i)))
                .OrderBy(entry => entry.Layer)
                .GroupBy(entry => (entry.Layer, entry.Trace.ToJsonString()))
                .Select(same => (same.First().Trace, same.Select(entry => entry.Frame).ToHashSet())),
        ];

    /// <summary>
    /// Plotly fits its axes to the visible traces. Two clear points at the extremes of all frames hold them still.
    /// </summary>
    private static IEnumerable<JsonObject> Corners(Sketch whole)
    {
        var drawn = whole.Data.Where(trace => (string?)trace["type"] is "scatter" or "bar");
        foreach (var panel in drawn.GroupBy(trace => (string?)trace["xaxis"] ?? "x"))
        {
            var corners = Traces.Named("scatter", "");
            corners["mode"] = "markers";
            corners["hoverinfo"] = "skip";
            corners["marker"] = new JsonObject { ["opacity"] = 0, ["size"] = 18 };
            foreach (var letter in new[] { "x", "y" })
            {
                var number = panel.Key[1..];
                var isLog = (string?)whole.Layout[letter + "axis" + number]?["type"] == "log";
                var values = panel
                    .SelectMany(trace => Traces.Values(trace[letter]))
                    .Where(value => !isLog || value > 0)
                    .DefaultIfEmpty(double.NaN)
                    .ToList();
                corners[letter] = Traces.Numbers([values.Min(), values.Max()]);
                corners[letter + "axis"] = letter + number;
            }

            yield return corners;
        }
    }
}
