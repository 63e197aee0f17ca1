namespace BinaryDft;

/// <summary>Where a long computation stands.</summary>
/// <param name="Stage">What it is doing, in a few words.</param>
/// <param name="Fraction">The share of the stage that is done, from 0 to 1, or null where that cannot be known.</param>
public sealed record ProgressReport(string Stage, double? Fraction)
{
    /// <summary>The best answer so far, for a computation that can show one; otherwise null.</summary>
    internal object? Best { get; init; }
}
