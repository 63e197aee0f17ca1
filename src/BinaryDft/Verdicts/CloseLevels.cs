using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// The rivals that differ from a signal only between levels that lie close together. With the levels 0, 0.01 and 1,
/// data that tell every 1 from every 0 may still confuse 0 with 0.01. <see cref="ChanceFits"/> of unrelated signals
/// misses that, since their coefficients are a hundred times further apart.
/// </summary>
internal static class CloseLevels
{
    /// <summary>
    /// The logarithm of the number expected within a misfit, for the worst way to group the levels by their gaps.
    /// </summary>
    public static double LogChance(Problem data, ISignal x, double misfitLimit) =>
        data
            .Alphabet.Gaps[..^1]
            .Select(gap => WithinGroups(data, ((LevelSignal)x).Histogram(), gap, misfitLimit))
            .DefaultIfEmpty(double.NegativeInfinity)
            .Max();

    /// <summary>Each sample takes any level that steps of at most this gap lead to.</summary>
    private static double WithinGroups(Problem data, int[] histogram, double gap, double misfitLimit)
    {
        var alphabet = data.Alphabet;
        var logCount = 0.0;
        var energy = 0.0;
        var first = 0;
        for (var last = 0; last < alphabet.Count; last++)
        {
            if (last + 1 < alphabet.Count && alphabet[last + 1] - alphabet[last] <= gap)
            {
                continue;
            }

            double[] heights = [.. Enumerable.Range(first, last + 1 - first).Select(level => alphabet[level])];
            var mean = heights.Average();
            var samples = histogram[first..(last + 1)].Sum();
            logCount += samples * Math.Log(heights.Length);
            energy += samples * heights.Average(height => (height - mean) * (height - mean));
            first = last + 1;
        }

        return logCount > 0 ? ChanceFits.LogAmong(data, logCount, energy / 2, misfitLimit) : double.NegativeInfinity;
    }
}
