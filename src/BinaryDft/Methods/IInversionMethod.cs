namespace BinaryDft;

/// <summary>
/// A way to search for the vector behind a spectrum. A method only proposes; the <see cref="Verifier"/> judges.
/// Implement this to try a method of your own with <c>data.Invert(method)</c>.
/// </summary>
public interface IInversionMethod
{
    /// <summary>A short name, in lower case.</summary>
    string Name { get; }

    /// <summary>
    /// Searches until it finds a fit or <see cref="Run.ShouldStop"/>, and returns the best vectors that it met.
    /// For an image, a vector is its bits row by row.
    /// </summary>
    Proposal Propose(Spectrum data, Run run);
}
