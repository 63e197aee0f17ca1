using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using BinaryDft.Internal.Hosting;
using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    private const int MostBits = 256;
    private const int PictureMargin = 16;

    /// <summary>
    /// Vectors as strips of squares, dark for a 1. A bit that differs from the first strip's is vermilion and crossed.
    /// Of a long vector, the first 256 bits are shown.
    /// </summary>
    public static GenericChart Bits(string title, params IEnumerable<(string Label, BinaryVector Vector)> rows)
    {
        var strips = rows.ToList();
        if (strips.Select(strip => strip.Vector.Length).Distinct().Count() != 1)
        {
            throw new ArgumentException("Bits takes one or more vectors of one length.", nameof(rows));
        }

        var first = strips[0].Vector;
        var shown = Math.Min(first.Length, MostBits);
        var sketch = new Sketch(title, Axis.Linear(PositionLabel(first.Length, shown)).Between(0.5, shown + 0.5), "")
        {
            Height = 10 + (40 * strips.Count),
        };
        var squares = Traces.Named("heatmap", "");
        squares["x0"] = 1;
        squares["y0"] = 0;
        squares["z"] = new JsonArray([
            .. strips.Select(strip =>
                Traces.Numbers(strip.Vector.Take(shown).Select((bit, i) => bit + (bit == first[i] ? 0.0 : 2)))
            ),
        ]);
        string[] colours = [Theme.Faint, Theme.Colour(Ink.Answer), "#f7d6bd", Theme.Colour(Ink.Wrong)];
        squares["colorscale"] = new JsonArray([.. colours.Select((colour, i) => new JsonArray(i / 3.0, colour))]);
        squares["zmin"] = 0;
        squares["zmax"] = colours.Length - 1;
        squares["showscale"] = false;
        squares["xgap"] = shown <= 100 ? 2 : 0;
        squares["ygap"] = 10;
        squares["hoverinfo"] = "x";
        sketch.Data.Add(squares);

        var changed = strips
            .SelectMany(
                (strip, row) =>
                    Enumerable.Range(0, shown).Where(i => strip.Vector[i] != first[i]).Select(i => (N: i + 1, Row: row))
            )
            .ToList();
        var crosses = Traces.Of(
            Curve
                .Of(changed.Count > 0 ? $"differs from “{strips[0].Label}”" : "", changed, bit => bit.N, bit => bit.Row)
                .In(Ink.Truth),
            Mark.Points,
            0
        );
        crosses["marker"] = new JsonObject
        {
            ["symbol"] = "x",
            ["size"] = shown <= 100 ? 9 : 5,
            ["color"] = Theme.Colour(Ink.Truth),
        };
        sketch.Data.Add(crosses);
        sketch.Layout["xaxis"]!["showgrid"] = false;
        LabelRows(sketch, strips.Select(strip => strip.Label));
        return sketch.ToChart();
    }

    /// <summary>
    /// The sizes of the known coefficients against frequency. Coefficient 0, which would dwarf the rest, is left out.
    /// </summary>
    /// <param name="title">The finding.</param>
    /// <param name="data">The known coefficients.</param>
    /// <param name="full">A wider spectrum of the same signal, whose other coefficients are drawn in grey.</param>
    public static GenericChart Spectrum(string title, Spectrum data, Spectrum? full = null)
    {
        var known = data.Coefficients.Select(c => c.Frequency).ToHashSet();
        var bars = !data.Shape.IsImage && data.Shape.FullBand <= 200;
        Curve Sizes(string name, IEnumerable<Coefficient> coefficients) =>
            Curve.Of(
                name,
                coefficients.Where(c => !HostHook.IsMean(c)),
                c => double.Hypot(c.Frequency.K, c.Frequency.L),
                c => c.Value.Magnitude
            );
        var sketch = new Sketch(
            title,
            data.Shape.IsImage
                ? "frequency √(k² + l²)"
                : Axis.Linear("frequency m").Between(0.4, data.Shape.FullBand + 0.6),
            "size of the coefficient"
        )
        {
            Height = 240,
        };
        sketch.Layout["barmode"] = "overlay";
        sketch.Add(bars ? Mark.Bars : Mark.Points, Sizes("known", data.Coefficients).In(Ink.Data));
        if (full is not null)
        {
            sketch.Add(
                bars ? Mark.Bars : Mark.Points,
                Sizes("unknown", full.Coefficients.Where(c => !known.Contains(c.Frequency))).In(Ink.Muted)
            );
        }

        return sketch.ToChart();
    }

    /// <summary>
    /// The blur that the data give directly and the answer of the inversion, under a title that states the verdict.
    /// A vector is drawn in the signal's own levels. Of a long one, the first 256 bits are shown.
    /// </summary>
    /// <param name="result">The result, for a vector or an image.</param>
    /// <param name="truth">The hidden bits, if they are known: wrong bits are then counted and marked.</param>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The type of the truth tells the overloads apart.")]
    public static GenericChart Reconstruction(InversionResult result, BinaryVector? truth = null)
    {
        var levels = result.Data.Levels;
        var hidden = truth is null ? null : new LevelSignal(levels, truth.Samples(levels));
        return Reconstruction(result, result.Signal, hidden);
    }

    /// <summary>The same for any number of levels.</summary>
    /// <param name="result">The result, for a vector or an image.</param>
    /// <param name="truth">The hidden signal: wrong samples are counted and marked.</param>
    [OverloadResolutionPriority(-1)]
    public static GenericChart Reconstruction(InversionResult result, LevelSignal truth) =>
        Reconstruction(result, result.Signal, truth);

    private static GenericChart Reconstruction(InversionResult result, LevelSignal answer, LevelSignal? truth)
    {
        var shape = result.Data.Shape;
        var levels = result.Data.Levels;
        var blur = result.Data.LowPass();
        if (levels.Count == 2)
        {
            blur = Array.ConvertAll(blur, bit => levels.Zero + ((levels.One - levels.Zero) * bit));
        }

        var errors = truth is null ? 0 : answer.Differences(truth);
        var sample = levels.Count == 2 ? "bit" : "sample";
        var bits = Words.Count(answer.Length, shape.IsImage ? "pixel" : sample);
        var score = errors switch
        {
            _ when truth is null => bits,
            0 => $"all {bits} right",
            _ => $"{Words.Value(errors)} of {bits} wrong",
        };
        var title =
            $"{ResultCard.Verdict(result)}: {score}, from {Words.Count(result.Data.Coefficients.Count, "coefficient")}";
        if (shape.IsImage)
        {
            var ink = HostHook.InkOf(levels);
            GenericChart[] panels =
            [
                Picture("blur", shape, (row, column) => ink(blur[(row * shape.Columns) + column])),
                Picture("answer", answer),
            ];
            return truth is null
                ? Panels(title, 2, panels)
                : Panels(
                    title,
                    3,
                    [
                        .. panels,
                        Picture("wrong pixels", shape, (row, column) =>
                            answer[row, column] == truth[(row * shape.Columns) + column] ? 0 : 1
                        ),
                    ]
                );
        }

        var shown = Math.Min(answer.Length, MostBits);
        var sketch = new Sketch(
            title,
            Axis.Linear(PositionLabel(answer.Length, shown)).Between(0.5, shown + 0.5),
            "value"
        )
        {
            Height = 220,
        };

        sketch
            .Add(Mark.Bars, Curve.Of("answer", answer.Take(shown)).In(Ink.Answer))
            .Add(Mark.Line, Curve.Of("blur", blur.Take(shown)).In(Ink.Data));
        sketch.Layout["bargap"] = shown <= 100 ? 0.15 : 0;
        if (errors > 0)
        {
            var wrong = Enumerable.Range(0, shown).Where(i => answer[i] != truth![i]);
            sketch.Add(
                Mark.Points,
                Curve.Of($"true value of a wrong {sample}", wrong, i => i + 1, i => truth![i]).In(Ink.Wrong)
            );
        }

        return sketch.ToChart();
    }

    /// <summary>Real values over the hidden vector, with a cross on each bit that roughening them gets wrong.</summary>
    /// <param name="title">The finding.</param>
    /// <param name="truth">The hidden vector, which also gives the popcount.</param>
    /// <param name="values">One value for each bit, such as <c>Curve.Of("blur", data.LowPass())</c>.</param>
    public static GenericChart Roughening(string title, BinaryVector truth, Curve values)
    {
        if (values.Y.Length != truth.Length)
        {
            throw new ArgumentException(
                $"The curve '{values.Name}' has {values.Y.Length} values, and the vector has {truth.Length} bits."
            );
        }

        var guess = BinaryVector.Roughen(values.Y, truth.Popcount);
        var wrong = Enumerable.Range(0, truth.Length).Where(i => guess[i] != truth[i]);
        return Lines(
            title,
            Axis.Linear("position n").Between(0.5, truth.Length + 0.5),
            "value",
            Curve.Of("hidden vector", truth).In(Ink.Truth),
            values,
            Curve.Of("wrong bit of the guess", wrong, i => i + 1, i => guess[i]).As(Mark.Points).In(Ink.Wrong)
        );
    }

    /// <summary>Samples as the stripes of a barcode, black for a 1.</summary>
    public static GenericChart Stripes(string title, IEnumerable<double> darkness)
    {
        double[] samples = [.. darkness];
        return Picture(title, new Shape((samples.Length / 10) + 2, samples.Length), (_, column) => samples[column]);
    }

    /// <summary>A binary image, black for a 1.</summary>
    public static GenericChart Picture(string title, BinaryImage image) =>
        Picture(title, image.Shape, (row, column) => image[row, column]);

    /// <summary>An image of any levels, in the greys that a picture file of it would have.</summary>
    [OverloadResolutionPriority(-1)]
    public static GenericChart Picture(string title, LevelSignal image)
    {
        var ink = HostHook.InkOf(image.Levels);
        return Picture(title, image.Shape, (row, column) => ink(image[row, column]));
    }

    /// <summary>A grey image.</summary>
    public static GenericChart Picture(string title, GreyImage image) =>
        Picture(title, image.Shape, (row, column) => image[row, column]);

    private static GenericChart Picture(string title, Shape shape, Func<int, int, double> ink)
    {
        var sketch = new Sketch(title) { Footroom = PictureMargin };
        sketch.Layout["xaxis"] = new JsonObject { ["visible"] = false };
        sketch.Layout["yaxis"] = new JsonObject { ["visible"] = false };
        sketch.Height = Math.Clamp(600 * shape.Rows / shape.Columns, 60, 320);
        var picture = Traces.Named("image", "");
        picture.Remove("showlegend");
        picture["source"] = Pictures.Grey(shape, ink);
        picture["hoverinfo"] = "skip";
        sketch.Data.Add(picture);

        // A frame, since the white of the picture is also the white of the ground.
        var shrink = (double)Pictures.Shrink(shape);
        sketch
            .List("shapes")
            .Add(
                new JsonObject
                {
                    ["type"] = "rect",
                    ["x0"] = -0.5,
                    ["y0"] = -0.5,
                    ["x1"] = Math.Ceiling(shape.Columns / shrink) - 0.5,
                    ["y1"] = Math.Ceiling(shape.Rows / shrink) - 0.5,
                    ["line"] = new JsonObject { ["color"] = Theme.Colour(Ink.Muted), ["width"] = 1.5 },
                }
            );
        return sketch.ToChart();
    }

    private static string PositionLabel(int length, int shown) =>
        shown < length ? $"position n (the first {shown} of {Words.Value(length)})" : "position n";
}
