using BinaryDft.Internal.Methods.Auto;
using BinaryDft.Internal.Model;

namespace BinaryDft;

/// <summary>
/// The default method. It chooses among the others from the length, the frequencies, their precision and the look of
/// the data, and escalates until one finds a fit. <see cref="InversionResult.Steps"/> says what it did.
/// </summary>
public sealed record Auto : IInversionMethod
{
    /// <inheritdoc/>
    public string Name => "auto";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => new Escalation(data.Problem, run).Solve();
}
