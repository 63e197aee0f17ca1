namespace BinaryDft;

/// <summary>How a run of the <see cref="Combinatorial"/> algorithm went.</summary>
public sealed record CombinatorialSearch
{
    internal CombinatorialSearch(
        BinaryVector guess,
        BinaryVector vector,
        double chi,
        IReadOnlyList<BinaryVector> fits,
        int depthSearched,
        CombinatorialStop stop
    )
    {
        Guess = guess;
        Vector = vector;
        Chi = chi;
        Fits = fits;
        DepthSearched = depthSearched;
        Stop = stop;
    }

    /// <summary>b, the roughened guess that the search started from.</summary>
    public BinaryVector Guess { get; }

    /// <summary>s, the fitting vector of least χ; when none fits, the vector of least χ at any depth.</summary>
    public BinaryVector Vector { get; }

    /// <summary>d(b, s), the depth at which <see cref="Vector"/> lies.</summary>
    public int Depth => (int)Guess.DistanceTo(Vector);

    /// <summary>χ_p between <see cref="Vector"/> and the data, in the data's units.</summary>
    public double Chi { get; }

    /// <summary>The fitting vectors that the search met, by rising χ, 100 at the most.</summary>
    public IReadOnlyList<BinaryVector> Fits { get; }

    /// <summary>The deepest shell that was searched to its end for a fit.</summary>
    public int DepthSearched { get; }

    /// <summary>Why the search ended.</summary>
    public CombinatorialStop Stop { get; }
}
