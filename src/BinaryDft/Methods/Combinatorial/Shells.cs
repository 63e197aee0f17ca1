using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Combinatorial;

/// <summary>A way to search shell d: the vectors made by swapping d of the guess's 1s with d of its 0s.</summary>
internal abstract class Shells(Standings standings, Run run)
{
    /// <summary>A table is filled without a look at the clock, so none may be larger than this.</summary>
    private const long LargestTable = 128 << 20;

    protected Standings Standings => standings;

    protected Run Run => run;

    protected Problem Data => standings.Data;

    protected int[] Ones { get; } = [.. standings.Guess.Ones];

    protected int[] Zeros { get; } = [.. standings.Guess.Zeros];

    /// <summary>What a 1 at each position adds to each part.</summary>
    protected double[][] Terms => field ??= Data.Terms();

    public bool CanHold(int depth)
    {
        // A search holds two such tables, and an index as large as both.
        var largest = Math.Max(8.0 * Data.Length * (Data.Parts + 4), TableBytes(depth));
        return largest <= LargestTable && run.MemoryRefusal("The next shell", (long)(4 * largest)) is null;
    }

    /// <summary>Enters every fit of the shell in the standings.</summary>
    /// <returns>False if the run stopped the search first.</returns>
    public abstract bool Search(int depth);

    /// <summary>Makes sure that the standings hold the closest vector of all the shells searched.</summary>
    /// <returns>False if the run stopped the search first.</returns>
    public virtual bool Finish() => true;

    /// <summary>The size of the largest table that the search of a shell adds.</summary>
    protected virtual double TableBytes(int depth) => 0;
}
