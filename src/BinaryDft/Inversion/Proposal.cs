namespace BinaryDft;

/// <summary>What a method found: its best vector, and any rivals that it met on the way.</summary>
public sealed record Proposal
{
    /// <summary>The most fitting vectors that a search lists, and that a result keeps.</summary>
    internal const int MostSolutions = 100;

    /// <summary>A proposal of any number of vectors, in any order. They need not fit.</summary>
    public Proposal(params IEnumerable<BinaryVector> candidates) => Candidates = [.. candidates];

    /// <summary>The vectors to be judged.</summary>
    public IReadOnlyList<BinaryVector> Candidates { get; }

    /// <summary>What the method did, a short sentence for each step.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>
    /// Whether every vector that fits is a candidate; if none fits, the closest found is. Only the library's own
    /// complete searches can say so, so no other method can bring about a wrong proof.
    /// </summary>
    internal bool IsComplete { get; init; }

    /// <summary>
    /// Weights on the parts of <see cref="Measurements"/>, then one on the popcount, whose combination of the equations
    /// may prove the first candidate unique. The verifier checks it.
    /// </summary>
    internal double[]? Certificate { get; init; }

    /// <summary>The method that found the candidates, when it is not the one that was called.</summary>
    internal string? FoundBy { get; init; }
}
