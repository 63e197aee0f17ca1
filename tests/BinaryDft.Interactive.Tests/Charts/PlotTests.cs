using System.Globalization;
using System.Text.Json.Nodes;
using Plotly.NET.CSharp;
using GenericChart = Plotly.NET.GenericChart;

namespace BinaryDft.Interactive.Tests;

public class PlotTests
{
    private static readonly int[] Places = [1, 2, 3];

    [Fact]
    public void ACurveKeepsItsPointsErrorsAndGaps()
    {
        var curve = Curve.Of("mean", Places, [0.5, double.NaN, 1e-9]).WithErrors([0.1, 0.2, 0.3]);
        var figure = Figure(Plot.Lines("It falls", "r", Axis.Log("κ").Between(1e-3, 10), curve));
        Assert.Equal("[1,2,3]", figure["data"]![0]!["x"]!.ToJsonString());
        Assert.Equal([0.5, null, 1e-9], figure["data"]![0]!["y"]!.AsArray().Select(y => (double?)y));
        Assert.Equal("[0.1,0.2,0.3]", figure["data"]![0]!["error_y"]!["array"]!.ToJsonString());
        Assert.Equal(
            ("log", "[-3,1]"),
            ((string)figure["layout"]!["yaxis"]!["type"], figure["layout"]!["yaxis"]!["range"]!.ToJsonString())
        );
    }

    [Fact]
    public void RestylingKeepsTheRestOfAnAxis()
    {
        var chart = Plot.Lines("t", Axis.Log("old"), "y", Curve.Of("", Places))
            .WithXAxisStyle<double, double, double>(TitleText: "new");
        var axis = Figure(chart)["layout"]!["xaxis"]!;
        Assert.Equal(("new", "log"), ((string)axis["title"]!["text"], (string)axis["type"]));
    }

    [Fact]
    public void LabelsStayText()
    {
        const string Label = "</script><a href='x'>R&D</a>";
        var chart = Plot.Slider(Label, [Label], _ =>
            Plot.Panels(
                Label,
                1,
                Plot.Lines(Label, Label, Label, Curve.Of(Label, Places)),
                Plot.Bits(Label, (Label, Models.A))
            )
        );
        Assert.DoesNotContain("<", ChartJson.Figure(chart));
        Assert.All(Strings(Figure(chart)), text => Assert.DoesNotContain("<", text.Replace("<br>", "")));
        Assert.StartsWith(Label, ChartJson.AltText(chart));
    }

    [Fact]
    public void AltTextNamesTheFindingAxesCurvesAndSlider() =>
        Assert.Equal(
            "At 2 it rises. Chart of value against n. Shown: blur. A slider sets band.",
            ChartJson.AltText(
                Plot.Slider(
                    "band",
                    Places,
                    k => Plot.Lines($"At {k} it rises", "n", "value", Curve.Of("blur", Places, n => k * n)),
                    start: 1
                )
            )
        );

    [Fact]
    public void EachStopOfASliderShowsItsOwnChartAndSharedCurvesAreStoredOnce()
    {
        var figure = Figure(
            Plot.Slider(
                "k",
                Places,
                k =>
                    Plot.Lines($"k = {k}", "n", "y", Curve.Of("fixed", Places), Curve.Of("moving", Places, n => k * n)),
                start: 2
            )
        );
        var data = figure["data"]!.AsArray();
        var steps = figure["layout"]!["sliders"]![0]!["steps"]!.AsArray();
        foreach (var k in Places)
        {
            var args = steps[k - 1]!["args"]!;
            var shown = args[2]!
                .AsArray()
                .Where((_, i) => (bool)args[0]!["visible"]![i])
                .Select(index => data[(int)index]!["y"]!.ToJsonString());
            Assert.Equal(["[1,2,3]", $"[{k},{2 * k},{3 * k}]"], shown);
            Assert.Equal($"k = {k}", (string)args[1]!["title.text"]);
        }

        Assert.Equal([true, false, false, true, null], data.Select(trace => (bool?)trace!["visible"]));
        Assert.Equal("[1,9]", data[^1]!["y"]!.ToJsonString());
    }

    [Fact]
    public void PanelsHaveTheirOwnAxesAndOneColourForEachName()
    {
        var figure = Figure(
            Plot.Panels(
                "t",
                2,
                Plot.Lines("left", "x", "y", Curve.Of("a", Places), Curve.Of("b", Places)),
                Plot.Lines(
                    "right",
                    "x",
                    Axis.Log("y"),
                    Curve.Of("c", Places),
                    Curve.Of("a", Places),
                    Curve.Horizontal("", 2)
                )
            )
        );
        var layout = figure["layout"]!;
        var data = figure["data"]!.AsArray().Take(4).ToList();
        Assert.Equal(["y", "y", "y2", "y2"], data.Select(trace => (string)trace!["yaxis"]));
        Assert.Equal([true, true, true, false], data.Select(trace => (bool)trace!["showlegend"]));
        Assert.Equal(
            [
                Theme.Colour(Ink.Auto, 0),
                Theme.Colour(Ink.Auto, 1),
                Theme.Colour(Ink.Auto, 2),
                Theme.Colour(Ink.Auto, 0),
            ],
            data.Select(trace => (string)trace!["line"]!["color"])
        );
        Assert.Equal(
            ("log", "y2", "x2 domain"),
            (
                (string)layout["yaxis2"]!["type"],
                (string)layout["shapes"]![0]!["yref"],
                (string)layout["shapes"]![0]!["xref"]
            )
        );
        Assert.True((double)layout["xaxis"]!["domain"]![1] < (double)layout["xaxis2"]!["domain"]![0]);
    }

    [Fact]
    public void AHeatMapHasARowForEachY() =>
        Assert.Equal(
            "[[11,12,13],[21,22,23]]",
            Figure(Plot.HeatMap("t", "x", Places, "y", [10, 20], "sum", (x, y) => x + y))["data"]![0]![
                "z"
            ]!.ToJsonString()
        );

    [Fact]
    public void ALongLineIsThinnedAndKeepsItsSpike()
    {
        var y = Figure(
            Plot.Lines(
                "t",
                "n",
                "y",
                Curve.Of("y", Enumerable.Range(0, 300_000).Select(i => i == 123_457 ? 99 : i % 2))
            )
        )["data"]![0]!["y"]!.AsArray();
        Assert.InRange(y.Count, 1000, Traces.MostPoints);
        Assert.Contains(99, y.Select(value => (int)value));
    }

    [Fact]
    public void WrongBitsAreCountedAndMarked()
    {
        var other = Models.A.Flip(0, 1, 3, 4, 5, 7);
        Assert.Equal(
            "[1,2,4,5,6,8]",
            Figure(Plot.Bits("t", ("x", Models.A), ("y", other)))["data"]![1]!["x"]!.ToJsonString()
        );
        var result = Models.A.Spectrum(1).WithTolerance(1e-9).Invert(new Offering("far", other));
        Assert.StartsWith(
            "Not found: 6 of 31 bits wrong, from 2 coefficients",
            ChartJson.AltText(Plot.Reconstruction(result, Models.A))
        );
        Assert.Equal("[1,0,1,0,1,0]", Figure(Plot.Reconstruction(result, Models.A))["data"]![2]!["y"]!.ToJsonString());
    }

    [Fact]
    public void ChartsAreTheSameInEveryCulture()
    {
        static string Draw() =>
            ChartJson.Figure(
                Plot.Slider("ε", [-0.5, 1234.5], value => Plot.Points("t", "x", "y", Curve.Of("dot", [value])))
            );
        var plain = Draw();
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat =
                {
                    NumberDecimalSeparator = ",",
                    NumberGroupSeparator = ".",
                    NegativeSign = "~",
                },
            };
            Assert.Equal(plain, Draw());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void MistakesAreNamed()
    {
        var chart = Plot.Lines("t", "x", "y", Curve.Of("", Places));
        Assert.Contains(
            "3 values of x and 1 of y",
            Assert.Throws<ArgumentException>(() => Curve.Of("c", Places, [1.0])).Message
        );
        Assert.Contains("above zero", Assert.Throws<ArgumentException>(() => Axis.Log("y").Between(0, 1)).Message);
        Assert.Contains(
            "0 stops",
            Assert.Throws<ArgumentException>(() => Plot.Slider("k", Array.Empty<int>(), _ => chart)).Message
        );
        Assert.Contains(
            "slider",
            Assert.Throws<ArgumentException>(() => Plot.Panels("t", 1, Plot.Slider("k", Places, _ => chart))).Message
        );
        Assert.Contains(
            "one length",
            Assert.Throws<ArgumentException>(() => Plot.Bits("t", ("a", Models.A), ("b", Models.B))).Message
        );
    }

    private static JsonNode Figure(GenericChart chart) => JsonNode.Parse(ChartJson.Figure(chart));

    private static IEnumerable<string> Strings(JsonNode node) =>
        node switch
        {
            JsonObject json => json.SelectMany(entry => Strings(entry.Value)),
            JsonArray list => list.SelectMany(Strings),
            _ => [node?.ToString() ?? ""],
        };
}
