using System.Numerics;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace BinaryDft.Interactive;

/// <summary>
/// Charts in one line. Each call returns a Plotly.NET chart that can be restyled, put in
/// <see cref="Panels"/> or put under a <see cref="Slider"/>. A title should state the finding.
/// </summary>
public static partial class Plot
{
    /// <summary>Curves on common axes, as lines unless a curve asks for another <see cref="Mark"/>.</summary>
    /// <example><c>Plot.Lines("The count explodes", "N", Axis.Log("vectors"), Curve.Of("2ᴺ", lengths, n => Math.Pow(2,
    /// n)))</c></example>
    public static GenericChart Lines(string title, Axis x, Axis y, params IEnumerable<Curve> curves) =>
        new Sketch(title, x, y).Add(Mark.Line, curves).ToChart();

    /// <summary>Curves on common axes, as dots unless a curve asks for another <see cref="Mark"/>.</summary>
    public static GenericChart Points(string title, Axis x, Axis y, params IEnumerable<Curve> curves) =>
        new Sketch(title, x, y).Add(Mark.Points, curves).ToChart();

    /// <summary>
    /// The complex plane, with both axes at one scale; dots unless a curve asks for another <see cref="Mark"/>.
    /// </summary>
    public static GenericChart Plane(string title, params IEnumerable<Curve> curves) =>
        Plane(title, "real part", "imaginary part", curves);

    /// <summary>Any plane with both axes at one scale.</summary>
    public static GenericChart Plane(string title, Axis x, Axis y, params IEnumerable<Curve> curves)
    {
        var sketch = new Sketch(title, x, y) { Height = 380 };
        sketch.Layout["yaxis"]!["scaleanchor"] = "x";
        return sketch.Add(Mark.Points, curves).ToChart();
    }

    /// <summary>A value on a grid, as colour.</summary>
    /// <param name="title">The finding.</param>
    /// <param name="x">The horizontal axis.</param>
    /// <param name="columns">The places along <paramref name="x"/>.</param>
    /// <param name="y">The vertical axis.</param>
    /// <param name="rows">The places along <paramref name="y"/>.</param>
    /// <param name="colour">The label of the colour bar, and its range if that is fixed.</param>
    /// <param name="value">The value at a column and a row. NaN leaves the cell blank.</param>
    /// <param name="curves">Lines to draw on top, such as a bound.</param>
    public static GenericChart HeatMap<TX, TY>(
        string title,
        Axis x,
        IEnumerable<TX> columns,
        Axis y,
        IEnumerable<TY> rows,
        Axis colour,
        Func<TX, TY, double> value,
        params IEnumerable<Curve> curves
    )
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        var xs = columns.ToList();
        var ys = rows.ToList();
        var scale = colour.ToJson();
        var trace = Traces.Named("heatmap", "");
        trace["x"] = Traces.Numbers(Curve.Doubles(xs));
        trace["y"] = Traces.Numbers(Curve.Doubles(ys));
        trace["z"] = new JsonArray([
            .. ys.Select(row =>
                Traces.Numbers(xs.Select(column => colour.IsLog ? Math.Log10(value(column, row)) : value(column, row)))
            ),
        ]);
        trace["colorscale"] = new JsonArray(
            new JsonArray(0, "#f3f7fb"),
            new JsonArray(0.5, "#56b4e9"),
            new JsonArray(1, "#08457e")
        );
        trace["hoverongaps"] = false;
        trace["colorbar"] = new JsonObject
        {
            ["title"] = new JsonObject
            {
                ["text"] = ChartText.Escape(colour.IsLog ? $"log₁₀ {colour.Label}" : colour.Label),
                ["side"] = "right",
            },
            ["thickness"] = 16,
            ["outlinewidth"] = 0,
        };
        if (scale["range"] is JsonArray range)
        {
            trace["zmin"] = range[0]!.DeepClone();
            trace["zmax"] = range[1]!.DeepClone();
        }

        var sketch = new Sketch(title, x, y) { Height = 340 };
        sketch.Layout["xaxis"]!["showgrid"] = false;
        sketch.Layout["yaxis"]!["showgrid"] = false;
        sketch.Data.Add(trace);
        return sketch.Add(Mark.Line, curves).ToChart();
    }

    /// <summary>Names the rows y = 0, 1, 2, … from the top down.</summary>
    private static void LabelRows(Sketch sketch, IEnumerable<string> labels)
    {
        var ticks = new JsonArray([.. labels.Select(label => JsonValue.Create(ChartText.Wrap(label, 26)))]);
        var axis = sketch.Layout["yaxis"]!;
        axis["tickvals"] = Traces.Numbers(ticks.Select((_, i) => (double)i));
        axis["ticktext"] = ticks;
        axis["range"] = new JsonArray(ticks.Count - 0.5, -0.5);
        axis["showgrid"] = false;
        axis["showline"] = false;
        axis["tickcolor"] = Theme.Ground;
    }
}
