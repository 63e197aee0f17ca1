using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>
/// How orderly the pixels of a drawing are. Without this a wide blur would win every time, since some halftone under it
/// matches any picture.
/// </summary>
internal static class InkTexture
{
    /// <summary>The cohesion that is assumed before there are any bits to measure.</summary>
    public const double UsualCohesion = 0.4;

    /// <summary>The cohesion of large patches, at which an Ising model of eight neighbours is well ordered.</summary>
    private const double FullCohesion = 0.8;

    /// <summary>The nats that each pair of differing neighbours costs: 0 for random pixels.</summary>
    public static double Cohesion(float[] ink, PlaneLayout layout)
    {
        var counts = Neighbourhoods(ink, layout);
        double Share(Func<int, bool> holds) =>
            counts.Where((_, pattern) => holds(pattern)).Sum() / Math.Max(1.0, counts.Sum());
        var dark = Share(pattern => (pattern & 1) == 1);
        var differing = (Share(p => ((p ^ (p >> 1)) & 1) == 1) + Share(p => ((p ^ (p >> 2)) & 1) == 1)) / 2;
        var byChance = 2 * dark * (1 - dark);
        return FullCohesion * (byChance > 0 ? Math.Max(0, 1 - (differing / byChance)) : 1);
    }

    /// <summary>
    /// The nats that it takes to write the pixels down, each given four neighbours that come before it.
    /// </summary>
    public static double CodeLength(float[] ink, PlaneLayout layout) =>
        Neighbourhoods(ink, layout)
            .Chunk(2)
            .Sum(pair => pair.Where(count => count > 0).Sum(count => count * Math.Log((double)pair.Sum() / count)));

    /// <summary>
    /// Counts the patterns of a pixel (bit 0) and those to its left, above it, and above on either side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Neighbourhoods(float[] ink, PlaneLayout layout)
    {
        var counts = new int[32];
        var stride = layout.InkColumns;
        for (var row = 0; row < layout.Rows; row++)
        {
            var first = ((row + layout.Outset) * stride) + layout.Outset;
            for (var i = first; i < first + layout.Columns; i++)
            {
                var above = (4 * ink[i - stride]) + (8 * ink[i - stride - 1]) + (16 * ink[i - stride + 1]);
                counts[(int)(ink[i] + (2 * ink[i - 1]) + above)]++;
            }
        }

        return counts;
    }
}
