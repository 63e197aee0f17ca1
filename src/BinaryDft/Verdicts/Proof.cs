using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// What one of the library's searches has shown. It holds for the problem that it names, and for no other.
/// </summary>
internal sealed record Proof(Problem About)
{
    /// <summary>Whether every vector that fits is among the candidates.</summary>
    public bool IsComplete { get; init; }

    /// <summary>Whether, when none fits, no vector is closer than the closest candidate.</summary>
    public bool HoldsClosest { get; init; }

    /// <summary>
    /// Weights on the parts, then one on the popcount, whose combination of the equations may prove the first candidate
    /// unique. The verifier checks it.
    /// </summary>
    public double[]? Certificate { get; init; }
}
