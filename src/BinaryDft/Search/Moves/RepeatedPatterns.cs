using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Search.Moves;

/// <summary>
/// Changes that repeat all the way along a vector, or along the rows or columns of an image, and so have no seam.
/// They are the local patterns of the grid wound up to one period, where a site stands for all the bits that fall on
/// it.
/// </summary>
internal sealed class RepeatedPatterns(FlipCosts costs, Problem data, BinaryVector x, Shape wound)
{
    /// <summary>The window of a local pattern holds too little of a longer period.</summary>
    private const int LongestPeriod = 32;

    /// <summary>Each change costs a transform to check, so only the quietest few of a period are given.</summary>
    private const int MostOfAPeriod = 4;

    /// <summary>The vectors that such changes make of x, if their energy is within the limit.</summary>
    public static IEnumerable<BinaryVector> Around(FlipCosts costs, Problem data, BinaryVector x, double limit)
    {
        var shape = data.Shape;
        var across = Periods(shape.Columns)
            .Select(period => shape.IsImage ? new Shape(shape.Rows, period) : new(period));
        var down = Periods(shape.Rows).Select(period => new Shape(period, shape.Columns));
        return across
            .Concat(down)
            .SelectMany(wound => new RepeatedPatterns(costs, data, x, wound).Changed(limit).Take(MostOfAPeriod));
    }

    private static IEnumerable<int> Periods(int size) =>
        Enumerable.Range(2, LongestPeriod - 1).Where(period => period < size && size % period == 0);

    private IEnumerable<BinaryVector> Changed(double limit)
    {
        int[] sites = [.. Enumerable.Range(0, wound.Length)];
        var ways = Array.ConvertAll(sites, Way);
        if (ways.All(way => way == 0))
        {
            return [];
        }

        var turns = data.Length / wound.Length;
        var gram = Array.ConvertAll(sites, site => turns * PositionsOf(site).Sum(position => costs.Gram(position, 0)));
        var woundCosts = new FlipCosts(wound, gram, []) { RoundOff = costs.RoundOff * turns * turns };
        return from pattern in QuietPatterns.Find(woundCosts, wound, limit)
            let added = turns * pattern.Signs.Sum()
            where data.Popcount.Allows(x.Popcount + added) || data.Popcount.Allows(x.Popcount - added)
            from site in sites
            let sign = SignThatFits(pattern, site, ways, woundCosts)
            where sign != 0 && data.Popcount.Allows(x.Popcount + (sign * added))
            select x.Flip(pattern.Offsets.SelectMany(offset => PositionsOf(woundCosts.Shift(site, offset))));
    }

    /// <summary>
    /// +1 if the pattern changes every site the way that it can change, −1 if its negative does, or 0.
    /// </summary>
    private static int SignThatFits(Pattern pattern, int site, int[] ways, FlipCosts woundCosts)
    {
        var agreement = 0;
        for (var k = 0; k < pattern.Offsets.Length && Math.Abs(agreement) == k; k++)
        {
            agreement += pattern.Signs[k] * ways[woundCosts.Shift(site, pattern.Offsets[k])];
        }

        return agreement / pattern.Offsets.Length;
    }

    /// <summary>How a site can change: by +1 if all its bits are 0, by −1 if all are 1, and otherwise not.</summary>
    private int Way(int site)
    {
        var bits = PositionsOf(site).Select(position => x[position]);
        var first = bits.First();
        return bits.All(bit => bit == first) ? 1 - (2 * first) : 0;
    }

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
