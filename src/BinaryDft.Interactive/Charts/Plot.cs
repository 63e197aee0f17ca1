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
        var grid = ys.Select(row => xs.Select(column => value(column, row)).ToList()).ToList();
        trace["z"] = new JsonArray([
            .. grid.Select(row => Traces.Numbers(colour.IsLog ? row.Select(Math.Log10) : row)),
        ]);
        trace["colorscale"] = new JsonArray(
            // The low end is yellow, so that it differs from a blank cell.
            new JsonArray(0, "#fbf3c4"),
            new JsonArray(0.5, "#56b4e9"),
            new JsonArray(1, "#08457e")
        );
        trace["hoverongaps"] = false;
        trace["colorbar"] = new JsonObject
        {
            ["title"] = new JsonObject { ["text"] = ChartText.Escape(colour.Label), ["side"] = "right" },
            ["thickness"] = 16,
            ["outlinewidth"] = 0,
        };
        if (scale["range"] is JsonArray range)
        {
            trace["zmin"] = range[0]!.DeepClone();
            trace["zmax"] = range[1]!.DeepClone();
        }

        if (colour.IsLog)
        {
            LabelLogColours(trace, grid);
        }

        var sketch = new Sketch(title, x, y) { Height = 340 };
        sketch.Layout["xaxis"]!["showgrid"] = false;
        sketch.Layout["yaxis"]!["showgrid"] = false;
        sketch.Data.Add(trace);
        return sketch.Add(Mark.Line, curves).ToChart();
    }

    /// <summary>Plotly has no logarithmic colours, so it gets logarithms, and the reader gets the values.</summary>
    private static void LabelLogColours(JsonObject trace, List<List<double>> grid)
    {
        var ends = new JsonArray(trace["zmin"]?.DeepClone(), trace["zmax"]?.DeepClone());
        var logs = grid.SelectMany(row => row).Select(Math.Log10).Where(double.IsFinite).Concat(Traces.Values(ends));
        var lowest = (int)Math.Floor(logs.DefaultIfEmpty().Min());
        var decades = (int)Math.Ceiling(logs.DefaultIfEmpty().Max()) - lowest;
        double[] leadingDigits = decades <= 3 ? [1, 2, 5] : [1];
        var ticks = Enumerable
            .Range(lowest, decades + 1)
            .Where(power => power % ((decades / 8) + 1) == 0)
            .SelectMany(power => leadingDigits.Select(digit => digit * Math.Pow(10, power)))
            .ToList();
        trace["colorbar"]!["tickvals"] = Traces.Numbers(ticks.Select(Math.Log10));
        trace["colorbar"]!["ticktext"] = new JsonArray([.. ticks.Select(tick => JsonValue.Create(Words.Number(tick)))]);
        trace["customdata"] = new JsonArray([.. grid.Select(Traces.Numbers)]);
        trace["hovertemplate"] = "(%{x}, %{y}): %{customdata}<extra></extra>";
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
