using System.Numerics;

namespace BinaryDft.Internal.Numerics;

/// <summary>The fewest of some sets that hold every element, by branch and bound. A set is a number's bits.</summary>
internal sealed class SetCover
{
    /// <summary>
    /// The problem is NP-hard, so the search for a smaller cover ends after looking at this many sets, which takes a
    /// few hundredths of a second.
    /// </summary>
    private const int MostLooks = 50_000;

    private readonly BigInteger[] sets;
    private readonly Stack<int> chosen = new();
    private int[]? best;
    private int looks;

    private SetCover(BigInteger[] sets) => this.sets = sets;

    /// <summary>The indices of the smallest cover found. Earlier sets win ties. Some cover must exist.</summary>
    public static int[] Smallest(BigInteger[] sets, BigInteger elements)
    {
        var search = new SetCover(sets);
        search.Extend(elements);
        return search.best!;
    }

    private void Extend(BigInteger missing)
    {
        if (missing.IsZero)
        {
            best = [.. chosen];
            return;
        }

        // Some set must hold the lowest missing element. The largest goes first, so the first cover is a greedy one.
        looks += sets.Length;
        var element = missing & -missing;
        var branches = Enumerable
            .Range(0, sets.Length)
            .Where(i => !(sets[i] & element).IsZero)
            .OrderByDescending(i => BigInteger.PopCount(sets[i] & missing));
        foreach (var i in branches.TakeWhile(_ => MayImprove))
        {
            chosen.Push(i);
            Extend(missing & ~sets[i]);
            chosen.Pop();
        }
    }

    private bool MayImprove => best is null || (chosen.Count + 1 < best.Length && looks < MostLooks);
}
