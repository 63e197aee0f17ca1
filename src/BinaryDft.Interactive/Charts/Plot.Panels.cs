using System.Text.Json.Nodes;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    private const int TicksOfANarrowPanel = 4;

    /// <summary>Several charts in a grid, each under its own title, with one legend.</summary>
    /// <param name="title">The finding of the whole.</param>
    /// <param name="columns">The number of charts in a row.</param>
    /// <param name="charts">The panels, row by row. Each has one pair of axes and no slider.</param>
    public static GenericChart Panels(string title, int columns, params IEnumerable<GenericChart> charts)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        var panels = charts.Select(Sketch.Of).ToList();
        if (
            panels.Count == 0
            || panels.Any(panel => panel.Layout.ContainsKey("xaxis2") || panel.Layout.ContainsKey("sliders"))
        )
        {
            throw new ArgumentException(
                "Panels takes one or more plain charts. Put the slider around the panels, not inside them.",
                nameof(charts)
            );
        }

        var headings = panels.Select(panel => ChartText.Wrap(panel.Title, 72 / columns)).ToList();
        var headroom = 6 + (21 * headings.Max(ChartText.LineCount));
        var hasAxes = panels.Any(panel => (bool?)panel.Layout["xaxis"]?["visible"] != false);
        var oneLabel = panels.Select(panel => ChartText.Plain(panel.Layout["yaxis"]?["title"])).Distinct().Count() == 1;
        var gapX = Math.Min(GapAcross(hasAxes, oneLabel), 0.5 / columns);
        var gapY = headroom + (hasAxes ? 66 : 12);
        var tallest = TallestPanel(panels.Count > columns, hasAxes, columns);
        var heights = panels.Chunk(columns).Select(row => Math.Min(row.Max(panel => panel.Height), tallest)).ToList();
        var whole = new Sketch(title) { Height = heights.Sum() + (gapY * (heights.Count - 1)), Headroom = headroom };
        if (!hasAxes)
        {
            whole.Footroom = PictureMargin;
        }

        var width = (1 - (gapX * (columns - 1))) / columns;
        for (var i = 0; i < panels.Count; i++)
        {
            var row = i / columns;
            var left = i % columns * (width + gapX);
            var top = 1 - ((heights.Take(row).Sum() + (gapY * row)) / (double)whole.Height);
            var bottom = Math.Max(0, top - (heights[row] / (double)whole.Height));
            if (oneLabel && left > 0)
            {
                panels[i].Layout["yaxis"]?.AsObject().Remove("title");
            }

            if (columns > 2 && panels[i].Layout["xaxis"] is JsonObject axis)
            {
                // Plotly would slant crowded labels into the heading below.
                axis["nticks"] = TicksOfANarrowPanel;
                axis["tickangle"] = 0;
            }

            var number = i == 0 ? "" : $"{i + 1}";
            Place(whole, panels[i], number, [left, Math.Min(1, left + width)], [bottom, top]);
            whole
                .List("annotations")
                .Add(
                    new JsonObject
                    {
                        ["name"] = "panel",
                        ["text"] = headings[i],
                        ["xref"] = $"x{number} domain",
                        ["yref"] = $"y{number} domain",
                        ["x"] = 0.5,
                        ["y"] = 1,
                        ["xanchor"] = "center",
                        ["yanchor"] = "bottom",
                        ["showarrow"] = false,
                    }
                );
        }

        // One legend serves all the panels, so each name needs a colour of its own.
        var named = whole.Data.Where(trace =>
            trace["meta"]?.ToString() == nameof(Ink.Auto) && ChartText.Plain(trace["name"]).Length > 0
        );
        foreach (var (turn, namesakes) in named.GroupBy(trace => ChartText.Plain(trace["name"])).Index())
        {
            namesakes.ToList().ForEach(trace => Traces.Paint(trace, Ink.Auto, turn));
        }

        // Colour bars all stand at the right edge, so one serves: heat maps in panels should share a range.
        foreach (var trace in whole.Data.Where(trace => trace.ContainsKey("colorbar")).Skip(1))
        {
            trace["showscale"] = false;
        }

        return whole.ToChart();
    }

    /// <summary>The share of the width between two panels: room for the ticks and the label of an axis.</summary>
    private static double GapAcross(bool hasAxes, bool oneLabel)
    {
        if (!hasAxes)
        {
            return 0.025;
        }

        return oneLabel ? 0.1 : 0.14;
    }

    /// <summary>In pixels. Pictures in one row stay about square.</summary>
    private static int TallestPanel(bool severalRows, bool hasAxes, int columns)
    {
        if (severalRows)
        {
            return 190;
        }

        return hasAxes ? 290 : 720 / columns;
    }

    /// <summary>
    /// Moves a panel onto the axes x<paramref name="number"/> and y<paramref name="number"/> of the whole.
    /// </summary>
    private static void Place(Sketch whole, Sketch panel, string number, double[] across, double[] up)
    {
        foreach (var (letter, other, domain) in new[] { ("x", "y", across), ("y", "x", up) })
        {
            var axis = panel.Layout[letter + "axis"]?.DeepClone().AsObject() ?? [];
            axis["domain"] = Traces.Numbers(domain);
            axis["anchor"] = other + number;
            if (axis.ContainsKey("scaleanchor"))
            {
                axis["scaleanchor"] = other + number;
            }

            whole.Layout[letter + "axis" + number] = axis;
            panel.Data.ForEach(trace => trace[letter + "axis"] = letter + number);
            foreach (var item in panel.List("shapes").Concat(panel.List("annotations")))
            {
                var reference = (string?)item![letter + "ref"] ?? letter;
                item[letter + "ref"] = letter + number + (reference == letter ? "" : " domain");
            }
        }

        whole.Data.AddRange(panel.Data);
        if (panel.Layout["bargap"] is { } gap)
        {
            whole.Layout["bargap"] = gap.DeepClone();
        }

        foreach (var key in new[] { "shapes", "annotations" })
        {
            foreach (var item in panel.List(key))
            {
                whole.List(key).Add(item!.DeepClone());
            }
        }
    }
}
