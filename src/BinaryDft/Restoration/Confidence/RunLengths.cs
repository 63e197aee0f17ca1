using MathNet.Numerics;
using static System.FormattableString;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>
/// Signs, in the lengths of the runs, that the bits fit well and are still not the ones that were sent.
/// </summary>
internal static class RunLengths
{
    /// <summary>This many runs of random bits all have a common factor about once in 10⁹.</summary>
    private const int EnoughRuns = 20;

    /// <summary>Over this many cells, a clock that is 0.25% off gains half a cell.</summary>
    private const int LongestCounted = 200;

    /// <summary>Cells of half the true size fit just as well, with every bit doubled.</summary>
    public static Caveat? CommonFactor(float[] ink)
    {
        long[] inner = [.. Of(ink).Skip(1).SkipLast(1)];
        var factor = inner.Length >= EnoughRuns ? Euclid.GreatestCommonDivisor(inner) : 1;
        return factor == 1
            ? null
            : new Caveat(
                Invariant($"Every run is a multiple of {factor} cells long, so wider cells fit as well."),
                Invariant($"Check the pitch or the number of cells: the cells may be {factor} times as wide.")
            );
    }

    public static Caveat? Uncounted(float[] ink) =>
        Of(ink).Max() is var longest and > LongestCounted
            ? new Caveat(
                Invariant($"A run of {longest} equal bits shows no clock, so its length may be off."),
                "Cut the trace at the idle stretches, and restore each burst alone."
            )
            : null;

    private static IEnumerable<long> Of(float[] ink)
    {
        var start = 0;
        for (var i = 1; i <= ink.Length; i++)
        {
            if (i == ink.Length || ink[i] != ink[start])
            {
                yield return i - start;
                start = i;
            }
        }
    }
}
