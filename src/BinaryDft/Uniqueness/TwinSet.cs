using System.Numerics;

namespace BinaryDft;

/// <summary>
/// The twins of a vector: the other vectors of its popcount whose known coefficients are exactly the same.
/// </summary>
public sealed class TwinSet
{
    internal const int MostExamples = 100;

    private readonly Func<IEnumerable<BinaryVector>> list;

    internal TwinSet(
        BigInteger? count,
        string reason,
        IReadOnlyList<BinaryVector> examples,
        Func<IEnumerable<BinaryVector>> list
    )
    {
        Count = count;
        Reason = reason;
        Examples = examples;
        this.list = list;
    }

    /// <summary>The exact number of twins, or null when that is out of reach.</summary>
    public BigInteger? Count { get; }

    /// <summary>
    /// Some of the twins: 100 at the most, and fewer of very long vectors. There may be some even when
    /// <see cref="Count"/> is null.
    /// </summary>
    public IReadOnlyList<BinaryVector> Examples { get; }

    /// <summary>How the count is known, or why it is not.</summary>
    public string Reason { get; }

    /// <summary>Every twin once, lazily.</summary>
    /// <exception cref="InvalidOperationException">
    /// <see cref="Count"/> is null, so the list could not be complete.
    /// </exception>
    public IEnumerable<BinaryVector> Enumerate()
    {
        var count = Count ?? throw new InvalidOperationException($"The twins cannot all be listed. {Reason}");
        return count == Examples.Count ? Examples : list();
    }

    /// <summary>The reason, which gives the count.</summary>
    public override string ToString() => Reason;
}
