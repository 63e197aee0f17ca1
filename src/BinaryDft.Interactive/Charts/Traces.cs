using System.Globalization;
using System.Text.Json.Nodes;

namespace BinaryDft.Interactive;

/// <summary>Turns curves into Plotly traces of a size that a page can hold.</summary>
internal static class Traces
{
    public const int MostPoints = 10_000;
    private const int FewPoints = 40;
    private const int ManyPoints = 500;
    private const string Ring = "circle-open";
    private const string ArrowHead = "arrow";
    private const int ArrowHeadSize = 13;

    public static JsonObject Of(Curve curve, Mark mark, int turn)
    {
        var scattered = mark is Mark.Points or Mark.Rings;
        var shown = Shown(curve.Y, scattered);
        var name = shown.Length < curve.Y.Length && curve.Name.Length > 0 ? $"{curve.Name} (thinned)" : curve.Name;
        var trace = Named(mark == Mark.Bars ? "bar" : "scatter", name);
        trace["x"] = Numbers(shown.Select(i => curve.X[i]));
        trace["y"] = Numbers(shown.Select(i => curve.Y[i]));
        var marker = new JsonObject();
        trace["marker"] = marker;
        if (mark != Mark.Bars)
        {
            trace["mode"] = Mode(mark, shown.Length);
            trace["line"] = Line(mark);
            marker["symbol"] = mark == Mark.Rings ? Ring : "circle";
            marker["size"] = MarkerSize(mark, shown.Length);
            marker["line"] = new JsonObject { ["width"] = mark == Mark.Rings ? 3 : 0 };
        }

        if (mark == Mark.Arrow)
        {
            marker["symbol"] = ArrowHead;
            marker["angleref"] = "previous";
            marker["size"] = ArrowHeadSize;
        }

        if (curve.Errors is { } errors)
        {
            trace["error_y"] = new JsonObject
            {
                ["array"] = Numbers(shown.Select(i => errors[i])),
                ["thickness"] = 1.2,
                ["width"] = 3,
            };
        }

        if (curve.ErrorsBelow is { } below)
        {
            trace["error_y"]!["symmetric"] = false;
            trace["error_y"]!["arrayminus"] = Numbers(shown.Select(i => below[i]));
        }

        Paint(trace, curve.Ink, turn);
        return trace;
    }

    /// <summary>Gives a trace the colour and symbol of its ink, or of its turn in the palette.</summary>
    public static void Paint(JsonObject trace, Ink ink, int turn)
    {
        foreach (var part in new[] { trace["marker"], trace["line"], trace["error_y"] }.OfType<JsonObject>())
        {
            part["color"] = Theme.Colour(ink, turn);
        }

        if ((string?)trace["marker"]?["symbol"] is not (null or Ring or ArrowHead))
        {
            trace["marker"]!["symbol"] = Theme.Symbol(ink, turn);
        }

        trace["meta"] = ink.ToString();
    }

    public static JsonObject Named(string type, string name) =>
        new()
        {
            ["type"] = type,
            ["name"] = ChartText.Escape(name),
            ["legendgroup"] = ChartText.Escape(name),
            ["showlegend"] = name.Length > 0,
        };

    public static JsonObject Line(Mark mark) =>
        new()
        {
            ["width"] = mark is Mark.Steps or Mark.Dashed ? 2 : 2.5,
            ["dash"] = mark == Mark.Dashed ? "dash" : "solid",
            ["shape"] = mark == Mark.Steps ? "hvh" : "linear",
        };

    /// <summary>Numbers cut to the digits that a chart can show. JSON has no NaN: null leaves the same gap.</summary>
    public static JsonArray Numbers(IEnumerable<double> values) =>
        [.. values.Select(value => double.IsFinite(value) ? JsonValue.Create(Shorten(value)) : null)];

    public static IEnumerable<double> Values(JsonNode? numbers) =>
        (numbers as JsonArray ?? [])
            .Where(node => node?.GetValueKind() == System.Text.Json.JsonValueKind.Number)
            .Select(node => double.Parse(node!.ToJsonString(), CultureInfo.InvariantCulture));

    private static string Mode(Mark mark, int points) =>
        mark switch
        {
            Mark.Points or Mark.Rings => "markers",
            Mark.Arrow => "lines+markers",
            Mark.Line when points <= FewPoints => "lines+markers",
            _ => "lines",
        };

    /// <summary>In pixels. The more dots there are, the smaller each must be to stay apart.</summary>
    private static int MarkerSize(Mark mark, int points) =>
        mark switch
        {
            Mark.Rings => 18,
            Mark.Points when points <= FewPoints => 11,
            Mark.Points when points > ManyPoints => 4,
            _ => 7,
        };

    private static double Shorten(double value) =>
        double.IsInteger(value)
            ? value
            : double.Parse(value.ToString("G8", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>
    /// The indices to draw. A long cloud keeps evenly spaced points. A long line keeps the lowest and the highest
    /// of each stretch, so that no spike is lost.
    /// </summary>
    private static int[] Shown(double[] y, bool scattered)
    {
        var all = Enumerable.Range(0, y.Length);
        if (y.Length <= MostPoints)
        {
            return [.. all];
        }

        var stride = (y.Length + MostPoints - 1) / MostPoints;
        return scattered
            ? [.. all.Where(i => i % stride == 0)]
            :
            [
                .. all.Chunk(4 * stride)
                    .SelectMany(stretch =>
                        new[] { stretch.MinBy(i => y[i]), stretch.MaxBy(i => y[i]) }.Distinct().Order()
                    ),
            ];
    }
}
