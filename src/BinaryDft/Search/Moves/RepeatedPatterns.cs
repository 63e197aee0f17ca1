using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// Changes that repeat all the way along a vector, or along the rows or columns of an image, and so have no seam.
/// They are the local patterns of the grid wound up to one period, where a site stands for all the bits that fall on
/// it.
/// </summary>
internal sealed class RepeatedPatterns(FlipCosts costs, Problem data, ISignal x, Shape wound, double step)
{
    /// <summary>The window of a local pattern holds too little of a longer period.</summary>
    private const int LongestPeriod = 32;

    /// <summary>Each change costs a transform to check, so only the quietest few of a period are given.</summary>
    private const int MostOfAPeriod = 4;

    private static readonly int[] BothWays = [1, -1];

    /// <summary>The vectors that such changes make of x, if their energy is within the limit.</summary>
    public static IEnumerable<ISignal> Around(FlipCosts costs, Problem data, ISignal x, double limit)
    {
        var shape = data.Shape;
        var across = Periods(shape.Columns)
            .Select(period => shape.IsImage ? new Shape(shape.Rows, period) : new(period));
        var down = Periods(shape.Rows).Select(period => new Shape(period, shape.Columns));
        var vectors =
            from wound in across.Concat(down)
            from step in x.Alphabet.Gaps
            from changed in new RepeatedPatterns(costs, data, x, wound, step)
                .Changed(limit / (step * step))
                .Take(MostOfAPeriod)
            select changed;
        return vectors;
    }

    private static IEnumerable<int> Periods(int size) =>
        Enumerable.Range(2, LongestPeriod - 1).Where(period => period < size && size % period == 0);

    private IEnumerable<ISignal> Changed(double limit)
    {
        int[] sites = [.. Enumerable.Range(0, wound.Length)];
        var ways = Array.ConvertAll(sites, site => (Rises: HasRoom(site, step), Falls: HasRoom(site, -step)));
        if (!ways.Any(way => way.Rises || way.Falls))
        {
            return [];
        }

        var turns = data.Length / wound.Length;
        var gram = Array.ConvertAll(sites, site => turns * PositionsOf(site).Sum(position => costs.Gram(position, 0)));
        var woundCosts = new FlipCosts(wound, gram, []) { RoundOff = costs.RoundOff * turns * turns };
        var vectors =
            from pattern in QuietPatterns.Find(woundCosts, wound, limit)
            let added = turns * step * pattern.Signs.Sum()
            where data.Popcount.Allows(x.Sum + added) || data.Popcount.Allows(x.Sum - added)
            from site in sites
            from sign in BothWays
            where Fits(pattern, site, sign, ways, woundCosts) && data.Popcount.Allows(x.Sum + (sign * added))
            select x.Moved(
                pattern.Offsets.SelectMany(
                    (offset, k) =>
                        PositionsOf(woundCosts.Shift(site, offset)).Select(at => (at, sign * pattern.Signs[k] * step))
                )
            );
        return vectors;
    }

    /// <summary>Whether the pattern times a sign moves every site in a way that it has room for.</summary>
    private static bool Fits(Pattern pattern, int site, int sign, (bool Rises, bool Falls)[] ways, FlipCosts woundCosts)
    {
        for (var k = 0; k < pattern.Offsets.Length; k++)
        {
            var (rises, falls) = ways[woundCosts.Shift(site, pattern.Offsets[k])];
            if (!(sign * pattern.Signs[k] > 0 ? rises : falls))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether all the samples of a site can move by so much.</summary>
    private bool HasRoom(int site, double change) =>
        PositionsOf(site).All(position => x.Alphabet.Holds(x.HeightAt(position) + change));

    private IEnumerable<int> PositionsOf(int site)
    {
        for (var row = site / wound.Columns; row < data.Shape.Rows; row += wound.Rows)
        {
            for (var column = site % wound.Columns; column < data.Shape.Columns; column += wound.Columns)
            {
                yield return (row * data.Shape.Columns) + column;
            }
        }
    }
}
