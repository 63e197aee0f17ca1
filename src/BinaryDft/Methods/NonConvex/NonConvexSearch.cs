namespace BinaryDft;

/// <summary>What a run of <see cref="NonConvex"/> found, and the way there.</summary>
public sealed record NonConvexSearch
{
    internal NonConvexSearch(
        BinaryVector vector,
        double chi,
        bool stoppedEarly,
        IReadOnlyList<LocalMinimum> minima,
        IReadOnlyList<DescentStep> firstDescent
    )
    {
        Vector = vector;
        Chi = chi;
        StoppedEarly = stoppedEarly;
        Minima = minima;
        FirstDescent = firstDescent;
    }

    /// <summary>The roughened minimum that ended the search, or else the one with the least χ.</summary>
    public BinaryVector Vector { get; }

    /// <summary>χ_p between <see cref="Vector"/> and the data, in the data's units.</summary>
    public double Chi { get; }

    /// <summary>
    /// Whether the paper's first stop condition was met: a fit, or a cost below <see cref="NonConvex.StopCost"/>.
    /// </summary>
    public bool StoppedEarly { get; }

    /// <summary>The minima in the order in which they were reached, repeats included.</summary>
    public IReadOnlyList<LocalMinimum> Minima { get; }

    /// <summary>The steps from the low-pass guess down to the first minimum.</summary>
    public IReadOnlyList<DescentStep> FirstDescent { get; }
}
