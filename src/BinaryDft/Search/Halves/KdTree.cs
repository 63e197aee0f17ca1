using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Search.Halves;

/// <summary>
/// The <see cref="Matcher"/>'s index for large or unknown radii: a k-d tree whose every node knows the tight box around
/// its points.
/// </summary>
internal sealed class KdTree : IDisposable
{
    /// <summary>A node of so few points is scanned, which is quicker than splitting it. Empirical.</summary>
    private const int LeafSize = 24;

    private readonly Matcher matcher;
    private readonly int stride;
    private readonly double[] points;
    private readonly SubsetId[] subsets;
    private readonly double[] query;
    private readonly List<Node> nodes = [];
    private double[] boxes;
    private long work;

    public KdTree(Matcher matcher, Matcher.Chunk chunk)
    {
        this.matcher = matcher;
        var list = matcher.Indexed;
        stride = Stride(list.Dimensions);
        query = new double[stride];
        points = ArrayPool<double>.Shared.Rent(chunk.Count * stride);
        subsets = ArrayPool<SubsetId>.Shared.Rent(chunk.Count);
        boxes = new double[2 * stride * ((chunk.Count / 7) + 1)];
        for (int block = chunk.First, count = 0; block < chunk.End && !matcher.IsOver; block++)
        {
            for (int row = 0; row < list.RowsOf(block); row++, count++)
            {
                subsets[count] = new SubsetId(block, row);
                list.Point(subsets[count], query);
                query.CopyTo(Point(count));
            }
        }

        Build(0, chunk.Count);
    }

    /// <summary>
    /// The point and its name in pooled arrays that may be twice as long as asked, and its share of the boxes.
    /// </summary>
    public static long BytesPerPoint(int dimensions) => (20L * Stride(dimensions)) + 24;

    /// <summary>
    /// The expected work of filing one point and looking one up: a ball meets more leaves with each coordinate that
    /// splits them.
    /// </summary>
    public static double CostPerPoint(double points, double[] variance, double radius)
    {
        double levels = Math.Log2(1 + (points / LeafSize));
        double[] spread =
        [
            .. variance
                .Where(v => v > 0)
                .OrderDescending()
                .Take((int)levels + 1)
                .Select(v => Math.Sqrt(2 * Math.PI * v)),
        ];
        double cuts = Math.Pow(2, levels / Math.Max(1, spread.Length));
        double leaves = spread.Aggregate(1.0, (product, length) =>
            product * Math.Min(cuts, 1 + (radius * cuts / length))
        );
        return (4 + (Stride(variance.Length) / 2.0)) * ((3 * levels) + (Math.Min(points, LeafSize) * leaves));
    }

    /// <summary>Looks up the streamed points in order, until the search is over.</summary>
    /// <returns>The first point not looked up.</returns>
    public SubsetId Stream(SubsetId next)
    {
        var streamed = matcher.Streamed;
        for (; next.Block < streamed.BlockCount; next = new SubsetId(next.Block + 1, 0))
        {
            for (; next.Row < streamed.RowsOf(next.Block); next = next with { Row = next.Row + 1 })
            {
                if (matcher.IsOver)
                {
                    return next;
                }

                work = 0;
                streamed.Point(next, query);
                Visit(0, SquaredGap(0), next);
                matcher.Run.Spend(work * (4 + (stride / 2)));
            }
        }

        return next;
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(points);
        ArrayPool<SubsetId>.Shared.Return(subsets);
    }

    private static int Stride(int dimensions) => ((Math.Max(1, dimensions) - 1) | (Vector<double>.Count - 1)) + 1;

    private Span<double> Point(int index) => points.AsSpan(index * stride, stride);

    /// <summary>
    /// Adds the node for a range of points, then its children: the two sides of the middle of its widest coordinate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int start, int end)
    {
        int node = nodes.Count;
        nodes.Add(new Node(start, end, SecondChild: 0));
        if (boxes.Length < 2 * stride * nodes.Count)
        {
            Array.Resize(ref boxes, boxes.Length + (boxes.Length / 4) + (2 * stride));
        }

        Span<double> low = boxes.AsSpan(2 * stride * node, stride),
            high = boxes.AsSpan((2 * stride * node) + stride, stride);
        low.Fill(double.PositiveInfinity);
        high.Fill(double.NegativeInfinity);
        for (int index = start; index < end; index++)
        {
            for (int j = 0; j < stride; j += Vector<double>.Count)
            {
                var coordinates = new Vector<double>(points, (index * stride) + j);
                Vector.MinNative(new Vector<double>(low[j..]), coordinates).CopyTo(low[j..]);
                Vector.MaxNative(new Vector<double>(high[j..]), coordinates).CopyTo(high[j..]);
            }
        }

        matcher.Run.Spend((long)(end - start) * (4 + stride));
        if (end - start <= LeafSize || matcher.IsOver)
        {
            return;
        }

        int axis = 0;
        for (int j = 1; j < stride; j++)
        {
            axis = high[j] - low[j] > high[axis] - low[axis] ? j : axis;
        }

        int middle = Partition(start, end, axis, (low[axis] + high[axis]) / 2);
        if (middle > start && middle < end)
        {
            Build(start, middle);
            nodes[node] = new Node(start, end, nodes.Count);
            Build(middle, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Partition(int start, int end, int axis, double cut)
    {
        while (start < end)
        {
            if (points[(start * stride) + axis] <= cut)
            {
                start++;
            }
            else if (points[(--end * stride) + axis] <= cut)
            {
                Point(start).CopyTo(query);
                Point(end).CopyTo(Point(start));
                query.CopyTo(Point(end));
                (subsets[start], subsets[end]) = (subsets[end], subsets[start]);
                start++;
            }
        }

        return start;
    }

    /// <summary>The squared distance from the query to a node's box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SquaredGap(int node)
    {
        var sum = Vector<double>.Zero;
        for (int j = 0, at = 2 * stride * node; j < stride; j += Vector<double>.Count)
        {
            var point = new Vector<double>(query, j);
            var gap =
                point
                - Vector.ClampNative(
                    point,
                    new Vector<double>(boxes, at + j),
                    new Vector<double>(boxes, at + stride + j)
                );
            sum += gap * gap;
        }

        work += 2;
        return Vector.Sum(sum);
    }

    /// <summary>
    /// The margin covers the order of summation, which here depends on the processor and in <see cref="Matcher.Offer"/>
    /// does not.
    /// </summary>
    private bool IsWithinRadius(double squared) =>
        matcher.Radius >= 0 && squared <= matcher.Radius * matcher.Radius * (1 + (10 * ErrorBounds.FewUlps));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(int node, double squaredGap, SubsetId streamed)
    {
        if (!IsWithinRadius(squaredGap))
        {
            return;
        }

        var (start, end, second) = nodes[node];
        if (second != 0)
        {
            double firstGap = SquaredGap(node + 1),
                secondGap = SquaredGap(second);
            bool firstIsNearer = firstGap <= secondGap;
            Visit(firstIsNearer ? node + 1 : second, Math.Min(firstGap, secondGap), streamed);
            Visit(firstIsNearer ? second : node + 1, Math.Max(firstGap, secondGap), streamed);
            return;
        }

        work += end - start;
        for (int index = start; index < end; index++)
        {
            var sum = Vector<double>.Zero;
            for (int j = 0; j < stride; j += Vector<double>.Count)
            {
                var gap = new Vector<double>(points, (index * stride) + j) - new Vector<double>(query, j);
                sum += gap * gap;
            }

            if (IsWithinRadius(Vector.Sum(sum)))
            {
                matcher.Offer(subsets[index], streamed);
            }
        }
    }

    /// <summary>A range of points. The first child is the next node; a leaf has 0 for its second.</summary>
    private readonly record struct Node(int Start, int End, int SecondChild);
}
