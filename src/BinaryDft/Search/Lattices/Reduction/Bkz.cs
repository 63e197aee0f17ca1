namespace BinaryDft.Internal.Search.Lattices.Reduction;

/// <summary>
/// Block Korkine–Zolotarev reduction (Schnorr and Euchner): replace each vector in turn by the shortest that the next
/// few can make above those before it. Larger blocks flatten the heights further, at a cost that grows exponentially.
/// </summary>
internal sealed class Bkz
{
    /// <summary>Blocks up to this size are searched in full; larger ones are pruned.</summary>
    private const int LargestUnpruned = 20;

    /// <summary>
    /// A tour reduces only within its block, so the coordinates before the block grow until the basis is conditioned.
    /// </summary>
    private const int StepsBetweenConditioning = 16;

    /// <summary>
    /// It is conditioned sooner if a vector gets this long, since the next step must stay within the 2⁵³ up to which
    /// doubles hold integers.
    /// </summary>
    private const double LongVector = 1L << 38;

    private readonly LatticeBasis basis;
    private readonly Enumeration enumeration;
    private readonly double[] bounds;
    private readonly double[] shortest;

    /// <summary>
    /// Prepares tours of <paramref name="basis"/>, which must be LLL-reduced, with blocks of up to
    /// <paramref name="blockSize"/>.
    /// </summary>
    public Bkz(LatticeBasis basis, int blockSize)
    {
        this.basis = basis;
        enumeration = new Enumeration(blockSize);
        bounds = new double[blockSize];
        shortest = new double[blockSize];
    }

    /// <summary>One pass along the basis; says whether it changed anything.</summary>
    public bool Tour(int blockSize, WorkMeter meter)
    {
        var changed = false;
        for (var first = 0; first < basis.Rank - 1 && !meter.ShouldStop; first++)
        {
            var count = Math.Min(blockSize, basis.Rank - first);
            changed |= Lll.ReduceWindow(basis, first, first + count);
            if (FindShorter(first, count, meter))
            {
                basis.Insert(first, shortest.AsSpan(0, count));
                Lll.ReduceWindow(basis, first, first + count);
                changed = true;
            }

            if ((first + 1) % StepsBetweenConditioning == 0 || HasGrownLong(first + count - 1))
            {
                basis.Condition();
            }

            meter.Spend(basis.TakeWork() + (3 * count * count));
        }

        basis.Condition();
        return changed;
    }

    private bool HasGrownLong(int row) => RowMath.Dot(basis.Vectors[row], basis.Vectors[row]) > LongVector * LongVector;

    private bool FindShorter(int first, int count, WorkMeter meter)
    {
        var radius = Lll.Delta * basis.Heights[first] * basis.Heights[first];
        var limits = bounds.AsSpan(0, count);
        limits.Fill(radius);
        if (count > LargestUnpruned)
        {
            Pruning.Taper(limits, count, radius, slack: 0);
        }

        enumeration.Load(basis, first, count);
        enumeration.Start([], limits);
        var found = false;
        while (enumeration.MoveNext(meter))
        {
            enumeration.Multiples.CopyTo(shortest);
            enumeration.Shrink(enumeration.Distance / radius);
            radius = enumeration.Distance;
            found = true;
        }

        return found;
    }
}
