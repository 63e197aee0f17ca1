using Plotly.NET;

namespace BinaryDft.Interactive;

public static partial class Plot
{
    /// <summary>
    /// The paper's Fig. 1: χ₂ of every vector within a radius of <paramref name="x"/>, from left to right in
    /// dictionary order. Rings mark the exact zeros, which are x and its twins.
    /// </summary>
    public static GenericChart Neighbours(string title, BinaryVector x, int band, double radius)
    {
        var near = x.Spectrum(band).Neighbours(radius);
        var ordered = near.Neighbours.OrderBy(y => y.Vector.ToString(), StringComparer.Ordinal).Index().ToList();
        var zeros = ordered.Where(y => y.Item.Vector.IsIndistinguishableFrom(x, band));
        return Points(
            Qualified(title, near.IsComplete),
            "vector",
            "χ₂",
            Curve.Of("a vector", ordered, y => y.Index + 1, y => y.Item.Chi).In(Ink.Muted),
            Curve.Of("exactly zero", zeros, y => y.Index + 1, _ => 0).As(Mark.Rings).In(Ink.Answer)
        );
    }

    /// <summary>
    /// The paper's Figs. 6 and 7: swaps from <paramref name="x"/> against χ_p, for every vector within a radius of it.
    /// </summary>
    public static GenericChart Misfits(string title, BinaryVector x, int band, double radius, double norm = 2)
    {
        var near = x.Spectrum(band).Neighbours(radius, norm);
        var others = near.Neighbours.Where(y => y.Vector != x).ToLookup(y => y.Vector.IsIndistinguishableFrom(x, band));
        Curve Dots(string name, IEnumerable<Neighbour> dots) =>
            Curve.Of(name, dots, y => y.Chi, y => y.Vector.DistanceTo(x));

        var misfit = norm switch
        {
            2 => "χ₂",
            double.PositiveInfinity => "χ∞",
            _ => $"χ, p = {Words.Number(norm)}",
        };
        var mostSwaps = Math.Min(x.Popcount, x.Length - x.Popcount);
        return Points(
            Qualified(title, near.IsComplete),
            misfit,
            Axis.Linear("swaps d").Between(-1, mostSwaps + 1),
            Dots("other vectors", others[false]).In(Ink.Muted),
            Curve.Of("the model", [0], [0]).In(Ink.Truth),
            Dots("twins", others[true]).In(Ink.Wrong)
        );
    }

    /// <summary>A chart of a search or a sweep that was cut short must not pass for the whole.</summary>
    private static string Qualified(string title, bool isComplete) => isComplete ? title : $"{title} (incomplete)";
}
