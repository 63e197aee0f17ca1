using BinaryDft.Internal.Model;

namespace BinaryDft;

/// <summary>The front door: <c>data.Invert()</c>.</summary>
public static class Inverter
{
    /// <summary>
    /// The verdict cannot be cut short. It takes a few transforms and passes over the bits: about 5 s for 2²⁴.
    /// </summary>
    private const double VerdictSecondsABit = 3e-7;

    /// <summary>On coarse data it also looks for local changes and hidden order: up to 13 s for 2²⁴.</summary>
    private const double CoarseVerdictSecondsABit = 8e-7;

    /// <summary>
    /// Data count as coarse from this mean error, in units of what one bit adds to a coefficient. At 2²⁴ bits the
    /// longer verdict was seen with errors of about 2, and not with 0.2.
    /// </summary>
    private const double CoarseError = 0.2;

    /// <summary>A verdict on fewer bits takes about a tenth of a second, which no time limit need allow for.</summary>
    private const int ShortestSlowVerdict = 1 << 19;

    /// <summary>Recovers the vector or image behind a spectrum, choosing the method itself.</summary>
    public static InversionResult Invert(this Spectrum data, RunOptions? options = null) =>
        data.Invert(new Auto(), options);

    /// <summary>Recovers the vector or image behind a spectrum by the given method.</summary>
    public static InversionResult Invert(this Spectrum data, IInversionMethod method, RunOptions? options = null) =>
        data.Invert(method, Run.Start(LeavingTimeForTheVerdict(options ?? new RunOptions(), data)));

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

    private static RunOptions LeavingTimeForTheVerdict(RunOptions options, Spectrum data)
    {
        if (data.Length < ShortestSlowVerdict)
        {
            return options;
        }

        var isCoarse = data.Problem.Uncertainty.Deviation.DefaultIfEmpty().Average() > CoarseError;
        var secondsABit = isCoarse ? CoarseVerdictSecondsABit : VerdictSecondsABit;
        return options.Sooner(TimeSpan.FromSeconds(secondsABit * data.Length));
    }
}
