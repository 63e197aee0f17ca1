namespace BinaryDft;

/// <summary>The front door: <c>data.Invert()</c>.</summary>
public static class Inverter
{
    /// <summary>
    /// The verdict cannot be cut short. It takes a few transforms and passes over the bits: up to 4 s for 2²⁴.
    /// </summary>
    private const double VerdictSecondsABit = 2.5e-7;

    /// <summary>A verdict on fewer bits takes about a tenth of a second, which no time limit need allow for.</summary>
    private const int ShortestSlowVerdict = 1 << 19;

    /// <summary>Recovers the vector or image behind a spectrum, choosing the method itself.</summary>
    public static InversionResult Invert(this Spectrum data, RunOptions? options = null) =>
        data.Invert(new Auto(), options);

    /// <summary>Recovers the vector or image behind a spectrum by the given method.</summary>
    public static InversionResult Invert(this Spectrum data, IInversionMethod method, RunOptions? options = null) =>
        data.Invert(method, Run.Start(LeavingTimeForTheVerdict(options ?? new RunOptions(), data.Length)));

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

    private static RunOptions LeavingTimeForTheVerdict(RunOptions options, int length) =>
        length < ShortestSlowVerdict ? options : options.Sooner(TimeSpan.FromSeconds(VerdictSecondsABit * length));
}
