using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft;

/// <summary>What a method found: its best vector, and any rivals that it met on the way.</summary>
public sealed record Proposal
{
    /// <summary>A proposal of any number of vectors, in any order. They need not fit.</summary>
    public Proposal(params IEnumerable<BinaryVector> candidates) => Found = [.. candidates];

    [OverloadResolutionPriority(-1)]
    internal Proposal(params IEnumerable<ISignal> found) => Found = [.. found];

    /// <summary>The vectors of two levels that are to be judged.</summary>
    public IReadOnlyList<BinaryVector> Candidates => [.. Found.OfType<BinaryVector>()];

    /// <summary>The signals of more levels that are to be judged.</summary>
    public IReadOnlyList<LevelSignal> Signals => [.. Found.OfType<LevelSignal>()];

    /// <summary>What the method did, a short sentence for each step.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>
    /// Only the library's own searches can give one, so no other method can bring about a wrong proof.
    /// </summary>
    internal Proof? Proof { get; init; }

    /// <summary>The method that found the candidates, when it is not the one that was called.</summary>
    internal string? FoundBy { get; init; }

    /// <summary>All that is to be judged.</summary>
    internal IReadOnlyList<ISignal> Found { get; }

    /// <summary>A proposal of signals of any levels, in any order. They need not fit.</summary>
    public static Proposal Of(params IEnumerable<LevelSignal> signals) =>
        new(signals.Select(signal => signal.Searched));

    /// <summary>
    /// The proof, if it is about this problem. A method may have handed on what a search made of other data.
    /// </summary>
    internal Proof? ProofAbout(Problem problem) => Proof is not null && Proof.About.IsSameAs(problem) ? Proof : null;
}
