namespace BinaryDft;

/// <summary>A vector and its Fourier-space distance from another vector, or from data.</summary>
public sealed record Neighbour
{
    internal Neighbour(BinaryVector vector, double chi)
    {
        Vector = vector;
        Chi = chi;
    }

    /// <summary>The vector; for an image, its bits row by row.</summary>
    public BinaryVector Vector { get; }

    /// <summary>χ_p. For a vector's nearest neighbour this is κ, and it is exactly 0 for a twin.</summary>
    public double Chi { get; }
}

/// <summary>The vectors within a radius of some data.</summary>
public sealed record Neighbourhood
{
    internal Neighbourhood(IReadOnlyList<Neighbour> neighbours, bool isComplete)
    {
        Neighbours = neighbours;
        IsComplete = isComplete;
    }

    /// <summary>The vectors found, nearest first.</summary>
    public IReadOnlyList<Neighbour> Neighbours { get; }

    /// <summary>
    /// Whether there are no others. False when there were more than asked for, or the search was out of reach or was
    /// stopped.
    /// </summary>
    public bool IsComplete { get; }
}
