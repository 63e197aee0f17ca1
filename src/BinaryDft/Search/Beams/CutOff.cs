using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Beams;

internal static class CutOff
{
    /// <summary>The true path falls this far behind the best about once in e³⁰, or 10¹³, steps.</summary>
    public const int MarginNats = 30;
}

/// <summary>Chooses the paths that stay in a beam by a histogram of their costs, which needs no sorting.</summary>
/// <param name="margin">A path this far behind the best is dropped, however much room there is.</param>
/// <param name="bins">The steps in which the margin is divided.</param>
internal sealed class CutOff<T>(T margin, int bins)
    where T : struct, IFloatingPointIeee754<T>
{
    private readonly int[] histogram = new int[bins + 1];

    /// <summary>How far behind the best a path may be, for the survivors to number no more than the width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T For(ReadOnlySpan<T> costs, T best, int width)
    {
        if (costs.Length <= width)
        {
            return margin;
        }

        var last = T.CreateTruncating(bins);
        var scale = last / margin;
        Array.Clear(histogram);
        foreach (var cost in costs)
        {
            histogram[T.ConvertToIntegerNative<int>(T.MinNative((cost - best) * scale, last))]++;
        }

        var bin = 1;
        for (var kept = histogram[0]; bin < bins && kept + histogram[bin] <= width; bin++)
        {
            kept += histogram[bin];
        }

        return T.CreateTruncating(bin) * (margin / last);
    }
}
