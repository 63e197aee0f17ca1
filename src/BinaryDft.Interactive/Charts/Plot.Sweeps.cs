using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    /// <summary>Settings whose largest is this many times their smallest get a logarithmic axis.</summary>
    private const double WideRange = 50;

    /// <summary>
    /// The share recovered, the bit error rate and the share falsely confident of each method, with their 95%
    /// intervals.
    /// </summary>
    public static GenericChart Sweep(string title, RecoverySweep sweep)
    {
        var values = sweep.Points.Select(point => point.Value).ToList();
        var isWide = values.Min() > 0 && values.Max() >= WideRange * values.Min();
        var setting = isWide ? Axis.Log(sweep.Setting) : Axis.Linear(sweep.Setting);
        var methods = sweep.Points.OrderBy(point => point.Value).GroupBy(point => point.Method).ToList();
        GenericChart Panel(string heading, Func<RecoveryPoint, Estimate> measure) =>
            Lines(
                heading,
                setting,
                Axis.Linear("share").Between(-0.04, 1.04),
                methods.Select(points =>
                    Curve.Of(points.Key, points.Select(point => point.Value), value =>
                        measure(sweep[points.Key, value])
                    )
                )
            );

        return Panels(
            Qualified(title, sweep.IsComplete),
            3,
            Panel("vectors recovered", point => point.Recovered),
            Panel("bits wrong", point => point.BitErrorRate),
            Panel("falsely confident", point => point.FalselyConfident)
        );
    }

    /// <summary>One method's share recovered at each band and precision, with the counting bound.</summary>
    public static GenericChart Successes(string title, SuccessMap map, string method)
    {
        int[] bands = [.. map.Cells.Select(cell => cell.Band).Distinct().Order()];
        int[] digits = [.. map.Cells.Select(cell => cell.Digits).Distinct().Order()];
        var columnEdges = Edges(bands);
        var rowEdges = Edges(digits);
        double Bound(int band) => rowEdges[digits.Count(kept => map[method, band, kept].Log10ChanceFits > 0)];

        // The bound runs along the edges of the cells, with those below it where other vectors are expected to fit.
        var outline = bands.SelectMany(
            (band, i) => new[] { (X: columnEdges[i], Y: Bound(band)), (X: columnEdges[i + 1], Y: Bound(band)) }
        );
        return HeatMap(
            Qualified(title, map.IsComplete),
            Axis.Linear("band L").Between(columnEdges[0], columnEdges[^1]),
            bands,
            Axis.Linear("significant digits").Between(rowEdges[0], rowEdges[^1]),
            digits,
            Axis.Linear("share recovered").Between(0, 1),
            (band, kept) => map[method, band, kept].Rate,
            Curve.Of("counting bound", outline, corner => corner.X, corner => corner.Y).As(Mark.Steps).In(Ink.Wrong)
        );
    }

    /// <summary>Where Plotly ends the cells of a heat map: half way between their centres.</summary>
    private static double[] Edges(int[] centres)
    {
        if (centres is [var only])
        {
            return [only - 0.5, only + 0.5];
        }

        double[] inner = [.. centres.Zip(centres.Skip(1), (before, after) => (before + after) / 2.0)];
        return [(2 * centres[0]) - inner[0], .. inner, (2 * centres[^1]) - inner[^1]];
    }
}
