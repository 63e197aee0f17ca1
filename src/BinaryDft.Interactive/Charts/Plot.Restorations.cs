using System.Text.Json.Nodes;
using BinaryDft.Internal.Hosting;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    private const int MostCellsAlongALine = 128;

    /// <summary>
    /// The samples, the fitted model, what it leaves, and the bits, which are the redder the more they are in doubt.
    /// Of a long trace, the first 128 bits are shown.
    /// </summary>
    public static GenericChart Restoration(RestorationResult result)
    {
        var bits = Words.Count(result.Vector.Length, "bit");
        var errors = result.ExpectedErrors < 0.01 ? "under 0.01" : Words.Number(result.ExpectedErrors, digits: 2);
        var title = $"{RestorationCard.Verdict(result)}: {bits}, with {errors} errors expected";
        return result.Image is { } image ? Panels(title, 2, PlanePanels(result, image)) : LineChart(title, result);
    }

    /// <summary>The blur that a restoration found: the picture of one point.</summary>
    public static GenericChart FittedBlur(RestorationResult result)
    {
        var model = result.Model;
        var (weights, step) = HostHook.BlurOf(result);
        var kind = model.Blur.ToString().ToLowerInvariant();
        var title = $"The blur that fits: {kind}, of width {Words.Number(model.Width, digits: 3)}";
        var offsets = Enumerable.Range(0, weights[0].Length).Select(i => (i - (weights[0].Length / 2)) * step).ToList();
        var peak = weights.Max(row => row.Max());
        if (weights is [var line])
        {
            var curve = Curve.Of("", offsets, line.Select(weight => weight / peak)).In(Ink.Answer);
            return Lines(title, "distance in pixels or samples", "share of the peak", curve);
        }

        double Share(double x, double y) => weights[offsets.IndexOf(y)][offsets.IndexOf(x)] / peak;
        var sketch = Sketch.Of(HeatMap(title, "X in pixels", offsets, "Y", offsets, "share of the peak", Share));
        LayOutAsPicture(sketch);
        return sketch.ToChart();
    }

    private static GenericChart LineChart(string title, RestorationResult result)
    {
        var (samples, fitted, places) = HostHook.FitOf(result);
        var cells = Math.Min(result.Vector.Length, MostCellsAlongALine);
        var isWhole = cells == result.Vector.Length;
        var shown = Enumerable.Range(0, samples.Length).TakeWhile(i => isWhole || places[i] < cells).ToList();

        // Cell n is drawn at position n + 1, as everywhere in the course.
        Curve Along(string name, Func<int, double> value) => Curve.Of(name, shown, i => places[i] + 0.5, value);
        var label = PositionLabel(result.Vector.Length, cells);
        var axis = Axis.Linear(label).Between(Math.Min(places[0], 0), Math.Max(places[shown[^1]], cells) + 1);
        var sketch = new Sketch(title, axis, "sample") { Height = 360 };
        sketch.Add(Mark.Points, Along("samples", i => samples[i]).In(Ink.Data));
        sketch.Add(Mark.Line, Along("fit", i => fitted[i]).In(Ink.Answer));
        sketch.Add(Mark.Line, Along("residual", i => samples[i] - fitted[i]).In(Ink.Muted));
        sketch.Data[0]["marker"]!["size"] = 6;
        sketch.Data[1]["line"]!["width"] = 1.5;
        sketch.Data[2]["yaxis"] = "y2";
        sketch.Data.Add(ShadedBits(result, cells));
        sketch.Layout["xaxis"]!["anchor"] = "y3";
        sketch.Layout["yaxis"]!["domain"] = new JsonArray(0.42, 1);
        var residual = Axis.Linear("residual").ToJson();
        residual["domain"] = new JsonArray(0.15, 0.36);
        residual["nticks"] = 3;
        sketch.Layout["yaxis2"] = residual;
        sketch.Layout["yaxis3"] = new JsonObject
        {
            ["domain"] = new JsonArray(0, 0.1),
            ["tickvals"] = new JsonArray(0),
            ["ticktext"] = new JsonArray("bits"),
            ["zeroline"] = false,
        };
        return sketch.ToChart();
    }

    /// <summary>A strip whose colour runs from a sure 0, through doubt in the middle, to a sure 1.</summary>
    private static JsonObject ShadedBits(RestorationResult result, int cells)
    {
        double Shade(int i) => double.Lerp(result.Vector[i], 0.5, RestorationCard.Tint(result.Confidence[i]));
        string Hover(int i) => $"{result.Vector[i]}, with confidence {Words.Number(result.Confidence[i])}";
        var strip = Traces.Named("heatmap", "");
        strip["yaxis"] = "y3";
        strip["x0"] = 1;
        strip["z"] = new JsonArray(Traces.Numbers(Enumerable.Range(0, cells).Select(Shade)));
        strip["text"] = new JsonArray(new JsonArray([.. Enumerable.Range(0, cells).Select(i => (JsonNode)Hover(i))]));
        strip["hoverinfo"] = "x+text";
        string[] colours = [Theme.Faint, Theme.Colour(Ink.Wrong), Theme.Colour(Ink.Answer)];
        strip["colorscale"] = new JsonArray([.. colours.Select((colour, i) => new JsonArray(i / 2.0, colour))]);
        strip["zmin"] = 0;
        strip["zmax"] = 1;
        strip["showscale"] = false;
        return strip;
    }

    private static GenericChart[] PlanePanels(RestorationResult result, BinaryImage image)
    {
        const int Gain = 10;
        var (samples, fitted, places) = HostHook.FitOf(result);
        var shape = new Shape(samples.Length / places.Length, places.Length);
        var lightest = samples.Min();
        var range = samples.Max() - lightest;
        GenericChart Panel(string title, Func<int, double> ink) =>
            Picture(title, shape, (row, column) => ink((row * shape.Columns) + column));
        return
        [
            Panel("samples", i => (samples[i] - lightest) / range),
            Panel("fit", i => (fitted[i] - lightest) / range),
            Panel($"residual, times {Gain}", i => 0.5 + (Gain * (samples[i] - fitted[i]) / range)),
            ShadedPixels(result, image),
        ];
    }

    private static GenericChart ShadedPixels(RestorationResult result, BinaryImage image)
    {
        const double PanelSide = 200;
        var sketch = Sketch.Of(Picture(result.Doubtful.Count > 0 ? "bits, red where in doubt" : "bits", image));
        var doubtful = result.Doubtful.Take(Traces.MostPoints).ToList();
        var shrink = (double)Pictures.Shrink(image.Shape);
        var spots = Traces.Named("scatter", "");
        spots["mode"] = "markers";
        spots["hoverinfo"] = "skip";
        spots["x"] = Traces.Numbers(doubtful.Select(bit => bit % image.Columns / shrink));
        spots["y"] = Traces.Numbers(doubtful.Select(bit => bit / image.Columns / shrink));
        spots["marker"] = new JsonObject
        {
            ["symbol"] = "square",
            ["color"] = Theme.Colour(Ink.Wrong),
            ["size"] = Math.Max(3, 0.7 * PanelSide / Math.Max(image.Rows, image.Columns)),
            ["line"] = new JsonObject { ["width"] = 0 },
            ["opacity"] = Traces.Numbers(
                doubtful.Select(bit => Math.Round(RestorationCard.Tint(result.Confidence[bit]), 2))
            ),
        };
        sketch.Data.Add(spots);
        sketch.Layout["xaxis"]!["range"] = new JsonArray(-0.5, Math.Ceiling(image.Columns / shrink) - 0.5);
        sketch.Layout["yaxis"]!["range"] = new JsonArray(Math.Ceiling(image.Rows / shrink) - 0.5, -0.5);
        return sketch.ToChart();
    }
}
