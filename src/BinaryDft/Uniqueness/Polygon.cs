namespace BinaryDft;

/// <summary>
/// A regular polygon in a vector: k bits, N/k apart, that are all 1s (full) or all 0s (empty). Its points on the unit
/// circle sum to zero.
/// </summary>
public sealed record Polygon
{
    private readonly int length;

    internal Polygon(int length, int order, int first, bool isFull)
    {
        this.length = length;
        Order = order;
        First = first;
        IsFull = isFull;
    }

    /// <summary>k, the number of vertices.</summary>
    public int Order { get; }

    /// <summary>The index of its first vertex, counted from 0.</summary>
    public int First { get; }

    /// <summary>Whether its bits are 1s.</summary>
    public bool IsFull { get; }

    /// <summary>The indices of its vertices, counted from 0, rising.</summary>
    public IReadOnlyList<int> Vertices =>
        [.. Enumerable.Range(0, Order).Select(vertex => First + (vertex * (length / Order)))];

    /// <summary>"full 3-gon from index 6".</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{(IsFull ? "full" : "empty")} {Order}-gon from index {First}");
}

/// <summary>
/// A full and an empty polygon of one order k. Swapping them keeps the popcount, and every coefficient but the
/// multiples of k.
/// </summary>
public sealed record PolygonPair
{
    internal PolygonPair(Polygon full, Polygon empty)
    {
        Full = full;
        Empty = empty;
    }

    /// <summary>The polygon of 1s.</summary>
    public Polygon Full { get; }

    /// <summary>The polygon of 0s.</summary>
    public Polygon Empty { get; }

    /// <summary>k.</summary>
    public int Order => Full.Order;

    /// <summary>The indices of both polygons: <c>x.Flip(pair.Vertices)</c> is the swap.</summary>
    public IReadOnlyList<int> Vertices => [.. Full.Vertices, .. Empty.Vertices];
}
