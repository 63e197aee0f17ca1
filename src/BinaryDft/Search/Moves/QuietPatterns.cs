using System.Runtime.CompilerServices;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>A change to a few nearby bits: +1 turns a 0 into a 1 at that offset, and −1 a 1 into a 0.</summary>
internal sealed record Pattern(int[] Offsets, int[] Signs, double Energy);

/// <summary>
/// The local changes that the data can hardly see, such as +1 −1 −1 +1 under a low band. A pattern's energy is the same
/// wherever it is placed, so they are listed once, by a Fincke–Pohst search of {−1, 0, +1} over a window.
/// </summary>
internal sealed class QuietPatterns
{
    /// <summary>The quietest so many patterns are kept.</summary>
    private const int MostKept = 4096;

    /// <summary>
    /// The window grows while a search stays under this many nodes; the next is up to 81 times as large.
    /// </summary>
    private const int CheapSearch = 4000;

    private readonly int[] window;
    private readonly CholeskyFactor factor;
    private readonly int[] z;
    private readonly double ridge;
    private readonly PriorityQueue<Pattern, double> kept = new();
    private double limit;
    private int nodes;

    private QuietPatterns(FlipCosts costs, int[] window, double limit)
    {
        this.window = window;
        this.limit = limit;
        ridge = costs.RoundOff * window.Length;
        factor = costs.Factor(window, ridge);
        z = new int[window.Length];
        Descend(z.Length - 1, 0, 0);
    }

    /// <summary>
    /// The quietest patterns with energy up to the limit, quietest first. Their negatives are left out.
    /// </summary>
    public static List<Pattern> Find(FlipCosts costs, Shape shape, double limit)
    {
        QuietPatterns? search = null;
        (int Rows, int Columns)[] sizes =
            shape.Rows == 1 ? [(1, 8), (1, 12), (1, 16), (1, 20), (1, 24)] : [(3, 3), (3, 4), (4, 4), (4, 5)];
        foreach (var (rows, columns) in sizes.TakeWhile(_ => search is null || search.nodes < CheapSearch))
        {
            search = new QuietPatterns(costs, Window(shape, rows, columns), limit);
        }

        return [.. search!.kept.UnorderedItems.Select(item => item.Element).OrderBy(pattern => pattern.Energy)];
    }

    /// <summary>The positions of a rectangle in the top left corner, cut to the shape.</summary>
    public static int[] Window(Shape shape, int rows, int columns) =>
        [
            .. from row in Enumerable.Range(0, Math.Min(rows, shape.Rows))
            from column in Enumerable.Range(0, Math.Min(columns, shape.Columns))
            select (row * shape.Columns) + column,
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(int k, double energy, int weight)
    {
        nodes++;
        if (k < 0)
        {
            if (weight > 0)
            {
                Keep(energy - (ridge * weight));
            }

            return;
        }

        var centre = 0.0;
        for (var j = k + 1; j < z.Length; j++)
        {
            centre += factor.Row(j)[k] * z[j];
        }

        // The last bit of a pattern is +1, and in a window of one row it is the window's last: the rest are shifts and
        // negatives.
        var isAnchor = window[k] == k && k == z.Length - 1;
        var first = weight == 0 ? 0 : -1;
        for (z[k] = isAnchor ? 1 : first; z[k] <= 1; z[k]++)
        {
            var term = centre + (factor.Row(k)[k] * z[k]);
            if (energy + (term * term) <= limit + (2 * ridge * z.Length))
            {
                Descend(k - 1, energy + (term * term), weight + Math.Abs(z[k]));
            }
        }

        z[k] = 0;
    }

    private void Keep(double energy)
    {
        int[] changed = [.. Enumerable.Range(0, z.Length).Where(i => z[i] != 0)];
        kept.Enqueue(
            new Pattern(Array.ConvertAll(changed, i => window[i]), Array.ConvertAll(changed, i => z[i]), energy),
            -energy
        );
        if (kept.Count > MostKept)
        {
            limit = Math.Min(limit, kept.Dequeue().Energy);
        }
    }
}
