namespace BinaryDft;

/// <summary>The front door: <c>data.Invert()</c>.</summary>
public static class Inverter
{
    /// <summary>Recovers the vector or image behind a spectrum, choosing the method itself.</summary>
    public static InversionResult Invert(this Spectrum data, RunOptions? options = null) =>
        data.Invert(new Auto(), options);

    /// <summary>Recovers the vector or image behind a spectrum by the given method.</summary>
    public static InversionResult Invert(this Spectrum data, IInversionMethod method, RunOptions? options = null) =>
        data.Invert(method, Run.Start(options));

    internal static InversionResult Invert(this Spectrum data, IInversionMethod method, Run run)
    {
        var proposal = method.Propose(data, run);
        return InversionResult.Of(data, proposal, run) with
        {
            Method = proposal.FoundBy ?? method.Name,
            Steps = run.Shortage is { } shortage ? [.. proposal.Steps, $"Left out: {shortage}"] : proposal.Steps,
            Elapsed = run.Elapsed,
        };
    }
}
