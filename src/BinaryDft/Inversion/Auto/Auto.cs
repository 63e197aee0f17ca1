namespace BinaryDft;

/// <summary>The default method: it chooses among the others.</summary>
public sealed record Auto : IInversionMethod
{
    /// <inheritdoc/>
    public string Name => "auto";

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => new Sequential().Propose(data, run);
}
