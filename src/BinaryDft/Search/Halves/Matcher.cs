namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// Receives two subsets, as ascending indices of their terms, whose points lie <paramref name="distance"/> apart.
/// </summary>
/// <returns>The radius for the rest of the search. It can only shrink, and a negative one ends the search.</returns>
internal delegate double PairVisitor(ReadOnlySpan<int> left, ReadOnlySpan<int> right, double distance);

/// <summary>
/// Matching halves: every pair of points, one from each of two lists, within a Euclidean radius, for about the sum of
/// the lists' lengths rather than their product. The shorter list is indexed, in chunks if memory is short, and the
/// longer one streams past it. A visitor that returns each distance it is given ends on the nearest pair.
/// </summary>
internal sealed class Matcher
{
    /// <summary>
    /// Larger chunks gain nothing, and their index would take too long to build between two looks at the clock.
    /// </summary>
    private const int LargestChunk = 1 << 23;

    private readonly PairVisitor visitor;
    private readonly bool leftIsIndexed;
    private readonly int[] indexedMembers;
    private readonly int[] streamedMembers;

    private Matcher(SubsetSums left, SubsetSums right, double radius, Run run, PairVisitor visitor)
    {
        this.visitor = visitor;
        leftIsIndexed = left.Count <= right.Count;
        (Indexed, Streamed) = leftIsIndexed ? (left, right) : (right, left);
        indexedMembers = new int[Indexed.Size];
        streamedMembers = new int[Streamed.Size];
        Radius = radius;
        Run = run;
    }

    public SubsetSums Indexed { get; }

    public SubsetSums Streamed { get; }

    public Run Run { get; }

    /// <summary>The current radius; negative once the visitor has had enough.</summary>
    public double Radius { get; private set; }

    /// <summary>True when the visitor or the run wants no more.</summary>
    public bool IsOver => Radius < 0 || Run.ShouldStop;

    /// <summary>
    /// Visits each pair within the radius once, in an order that depends only on the arguments. Distances are sums of
    /// doubles: a caller that must miss nothing adds its own round-off to the radius.
    /// </summary>
    /// <returns>False if the run stopped the search before its end.</returns>
    public static bool Match(SubsetSums left, SubsetSums right, double radius, Run run, PairVisitor visitor) =>
        new Matcher(left, right, radius, run, visitor).Match();

    /// <summary>
    /// The work that <see cref="Match(SubsetSums, SubsetSums, double, Run, PairVisitor)"/> should take on lists of
    /// these lengths.
    /// </summary>
    /// <param name="left">The length of one list.</param>
    /// <param name="right">The length of the other.</param>
    /// <param name="variance">The variance of each coordinate of the difference between two points.</param>
    /// <param name="radius">The radius.</param>
    public static double Cost(double left, double right, double[] variance, double radius)
    {
        double indexed = Math.Min(left, right),
            streamed = Math.Max(left, right);
        double chunk = Math.Min(indexed, LargestChunk);
        int cache = CellGrid.CacheFactor(chunk);
        double perPoint = Math.Min(
            cache * GridLayout.Choose(chunk, variance, radius).CostPerPoint,
            KdTree.CostPerPoint(chunk, variance, radius)
        );
        return (streamed * perPoint * Math.Ceiling(indexed / chunk)) + (indexed * cache * CellGrid.BuildCost);
    }

    /// <summary>Hands a pair to the visitor if it is within the radius.</summary>
    public void Offer(SubsetId indexed, SubsetId streamed)
    {
        ReadOnlySpan<double> a = Indexed.Block(indexed.Block),
            b = Indexed.Row(indexed.Row);
        ReadOnlySpan<double> c = Streamed.Block(streamed.Block),
            d = Streamed.Row(streamed.Row);
        double squared = 0,
            limit = Radius * Math.Abs(Radius);
        for (int j = 0; j < a.Length && squared <= limit; j++)
        {
            double gap = a[j] + b[j] - (c[j] + d[j]);
            squared += gap * gap;
        }

        if (squared <= limit && Radius >= 0)
        {
            Indexed.Members(indexed, indexedMembers);
            Streamed.Members(streamed, streamedMembers);
            var (left, right) = leftIsIndexed ? (indexedMembers, streamedMembers) : (streamedMembers, indexedMembers);
            Radius = Math.Min(Radius, visitor(left, right, Math.Sqrt(squared)));
            Run.Spend(30);
        }
    }

    private bool Match()
    {
        long bytesPerPoint = Math.Max(CellGrid.BytesPerPoint, KdTree.BytesPerPoint(Indexed.Dimensions));
        long room = Math.Min(
            Math.Min(LargestChunk, Array.MaxLength / (Indexed.Dimensions + 4)),
            Run.MemoryLimit / bytesPerPoint
        );
        double[] variance = [.. Indexed.Variance.Zip(Streamed.Variance, (a, b) => a + b)];
        Run.Spend(10L * (Indexed.BlockCount + Indexed.RowCount + Streamed.BlockCount + Streamed.RowCount));
        int block = 0;
        while (block < Indexed.BlockCount && Radius >= 0)
        {
            int first = block,
                count = 0;
            do
            {
                count += Indexed.RowsOf(block++);
            } while (block < Indexed.BlockCount && count + (long)Indexed.RowsOf(block) <= room);

            if (!Match(new Chunk(first, block, count), variance))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// A grid is the faster index while the radius is small against the spacing of the points. The tree takes over when
    /// it is not, whether that was foreseen or the points turn out to crowd a few cells.
    /// </summary>
    private bool Match(Chunk chunk, double[] variance)
    {
        var layout = GridLayout.Choose(chunk.Count, variance, Radius);
        double treeCost = KdTree.CostPerPoint(chunk.Count, variance, Radius);
        var next = new SubsetId(0, 0);
        if (layout.CostPerPoint < treeCost && layout.CanHold(Indexed) && layout.CanHold(Streamed))
        {
            using var grid = new CellGrid(this, chunk, layout);
            next = grid.Stream(allowance: Math.Min(2 * treeCost, 8 * layout.CostPerPoint));
        }

        if (next.Block < Streamed.BlockCount && !IsOver)
        {
            using var tree = new KdTree(this, chunk);
            next = tree.Stream(next);
        }

        return Radius < 0 || next.Block == Streamed.BlockCount;
    }

    /// <summary>
    /// Blocks <paramref name="First"/> up to but without <paramref name="End"/> of the indexed list, which hold
    /// <paramref name="Count"/> points.
    /// </summary>
    public readonly record struct Chunk(int First, int End, int Count);
}
