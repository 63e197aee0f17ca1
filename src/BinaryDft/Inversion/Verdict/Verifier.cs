namespace BinaryDft;

/// <summary>Recomputes the residual of proposed vectors and gives the verdict. It shares no code with any search.</summary>
public static class Verifier
{
    /// <summary>Whether the data are within their uncertainty of the vector's own coefficients.</summary>
    public static bool Fits(this BinaryVector x, Spectrum data) => Fit.Of(data.Measurements, x).Fits;

    internal static InversionResult Judge(Spectrum data, Proposal proposal, Run run)
    {
        var ranked = proposal.Candidates.DefaultIfEmpty(data.Guess()).Distinct().Select(x => (Vector: x, Fit: Fit.Of(data.Measurements, x)))
            .OrderBy(c => !c.Fit.Fits).ThenBy(c => c.Fit.Distance).ToList();
        var fits = ranked.Where(c => c.Fit.Fits).Select(c => c.Vector).ToList();
        var status = fits.Count == 0 ? (proposal.IsComplete ? Status.Inconsistent : Status.NotFound)
            : fits.Count == 1 && proposal.IsComplete ? Status.Unique : Status.Ambiguous;
        run.Report("Verifying");
        return new InversionResult(data, status, ranked[0].Vector) { Solutions = fits, Residual = ranked[0].Fit.Chi * data.Measurements.Unit };
    }
}
