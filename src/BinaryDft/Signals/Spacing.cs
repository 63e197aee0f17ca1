using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Signals;

/// <summary>Finds the step that a list of levels shares, if there is one.</summary>
internal static class Spacing
{
    /// <summary>
    /// With a finer step than this part of their span, whole sums tell too little to be worth having.
    /// </summary>
    private const int MostSteps = 255;

    /// <summary>A level this near to a step, for its size, is on it: a third is not exact in doubles.</summary>
    private const double RoundOff = 4e-16;

    /// <summary>Levels that are closer than this part of their size drown in the round-off of a transform.</summary>
    private const double Closest = 1e-9;

    /// <summary>The heights of three or more levels, which are in rising order.</summary>
    public static Alphabet Of(double[] levels)
    {
        var span = Require.Finite(levels[^1] - levels[0], "span of the levels");
        var size = Math.Max(Math.Abs(levels[0]), Math.Abs(levels[^1]));
        var (lower, upper) = levels.Zip(levels.Skip(1)).MinBy(pair => pair.Second - pair.First);
        if (lower == upper)
        {
            throw Require.Failure($"The level {lower} is given twice. Each level must differ from the others.");
        }

        if (upper - lower < Closest * size || !double.IsNormal(upper - lower))
        {
            throw Require.Failure($"The levels {lower} and {upper} are too close to tell apart beside {size}.");
        }

        for (var steps = levels.Length - 1; steps <= MostSteps; steps++)
        {
            var heights = Array.ConvertAll(levels, level => (level - levels[0]) / span * steps);
            if (heights.All(height => Math.Abs(height - Math.Round(height)) <= RoundOff * size / span * steps))
            {
                return steps == levels.Length - 1 ? new(steps) : new(Array.ConvertAll(heights, Math.Round));
            }
        }

        return new(Array.ConvertAll(levels, level => (level - levels[0]) / (upper - lower)));
    }
}
