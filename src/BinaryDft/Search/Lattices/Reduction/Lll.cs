using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// The reduction of Lenstra, Lenstra and Lovász: exchange neighbouring vectors while that lowers the height of the
/// first, so that in the end the heights fall off only slowly along the basis.
/// </summary>
internal static class Lll
{
    /// <summary>δ: an exchange must bring the squared height below this share of what it was.</summary>
    public const double Delta = 0.99;

    /// <summary>The rows of a window, which then fit in the first-level cache.</summary>
    private const int Window = 48;

    /// <summary>
    /// Works on the whole basis for at most <paramref name="passes"/> passes, and says whether it is then reduced. A
    /// pass takes windows side by side, shifted by half a window each time: a step inside a window needs size reduction
    /// only against that window, and one <see cref="LatticeBasis.Condition()"/> afterwards does for all the rest.
    /// </summary>
    public static bool Reduce(LatticeBasis basis, int passes, WorkMeter meter)
    {
        var quiet = 0;
        for (var pass = 0; pass < passes && quiet < 2 && !meter.ShouldStop; pass++)
        {
            var changed = false;
            for (var from = pass % 2 * -(Window / 2); from < basis.Rank; from += Window)
            {
                changed |= ReduceWindow(basis, Math.Max(from, 0), Math.Min(from + Window, basis.Rank));
            }

            quiet = changed ? 0 : quiet + 1;
            basis.Condition();
            meter.Spend(basis.TakeWork());
        }

        return quiet == 2;
    }

    /// <summary>
    /// Reduces the vectors <paramref name="from"/> up to <paramref name="to"/> among themselves; says whether any
    /// moved.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool ReduceWindow(LatticeBasis basis, int from, int to)
    {
        var heights = basis.Heights;
        var changed = false;
        var row = from + 1;
        while (row < to)
        {
            basis.SizeReduce(row, row - 1);
            var along = basis.Triangle[row][row - 1];
            if ((along * along) + (heights[row] * heights[row]) < Delta * heights[row - 1] * heights[row - 1])
            {
                basis.Swap(row);
                row = Math.Max(row - 1, from + 1);
                changed = true;
            }
            else
            {
                basis.SizeReduce(row++, from);
            }
        }

        return changed;
    }
}
