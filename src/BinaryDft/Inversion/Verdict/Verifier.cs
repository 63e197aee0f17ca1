namespace BinaryDft;

/// <summary>
/// Recomputes the residual of proposed vectors and gives the verdict. It takes no residual from a method, and searches
/// only for rivals.
/// </summary>
public static class Verifier
{
    /// <summary>The verdict has limits of its own, since the search before it may have used up the caller's.</summary>
    private const long Work = 2_000_000_000;
    private const double GraceSeconds = 10;

    /// <summary>How often the search for rivals moves on to a likelier neighbour before it gives up.</summary>
    private const int MostClimbs = 4;

    /// <summary>With this many fits in hand, no likelier neighbour is expected to outclass them all.</summary>
    private const int Crowd = 20;

    /// <summary>
    /// Under noise, a rival whose χ² is this much higher is 1000 times less likely, and does not count.
    /// </summary>
    private static readonly double Outclassed = 2 * Math.Log(1000);

    /// <summary>Whether the data are within their uncertainty of the vector's own coefficients.</summary>
    public static bool Fits(this BinaryVector x, Spectrum data) => Fit.Of(data.Measurements, x).Fits;

    /// <summary>
    /// The verdict on a vector found by any means. Its neighbours are tried too, so the result may hold a likelier one.
    /// </summary>
    public static InversionResult Verify(this Spectrum data, BinaryVector x, RunOptions? options = null)
    {
        var run = Run.Start(options);
        return Judge(data, new Proposal(x), run) with { Method = "given", Elapsed = run.Elapsed };
    }

    /// <summary>
    /// The counting bound: log₁₀ of the number of vectors expected to fit the data by chance. Above 0 the data cannot
    /// single out a typical vector, by any method; <see cref="Status.Likely"/> needs it below −3.
    /// </summary>
    public static double Log10ChanceFits(this Spectrum data) => ChanceFits.Log(data.Measurements) / Math.Log(10);

    internal static InversionResult Judge(Spectrum data, Proposal proposal, Run run)
    {
        run.Report("Verifying");
        var found = new Shortlist(data.Measurements);
        found.AddRange(proposal.Candidates.Count > 0 ? proposal.Candidates : [data.Guess()]);
        var proposed = found.Best!;
        var verdict =
            !found.HasFit ? WithoutFit(data.Measurements, found, proposal.IsComplete, run)
            : proposal.IsComplete ? AfterCompleteSearch(data.Measurements, found)
            : AfterPartialSearch(data.Measurements, found, proposal.Certificate, run.Apart(Work, GraceSeconds));

        // Among pictures that all fit, a neighbour with a lower χ² has usually just followed the noise with a few stray
        // pixels.
        var answer =
            verdict.Status == Status.Ambiguous && DataLook.IsSmooth(data.Measurements) ? proposed : found.Best!;
        return new InversionResult(data, verdict.Status, answer)
        {
            Solutions = found.HasFit ? [.. found.Vectors.Prepend(answer).Distinct().Take(Proposal.MostSolutions)] : [],
            Residual = found.FitOf(answer).Chi * data.Measurements.Unit,
            Explanation = verdict.Explanation,
            Advice = verdict.Advice,
            ImpliedNoise = verdict.ImpliedNoise,
        };
    }

    private static Verdict WithoutFit(Measurements data, Shortlist found, bool complete, Run run)
    {
        var noise = ChanceFits.ImpliedNoise(data, found.BestFit) * data.Unit;
        if (!data.Popcount.IsPossible)
        {
            return Verdict.NoWholePopcount(data, noise);
        }

        return complete ? Verdict.NothingFits(data, found.BestFit, noise) : Verdict.NothingFound(data, noise, run);
    }

    private static Verdict AfterCompleteSearch(Measurements data, Shortlist found) =>
        found.Count == 1 ? Verdict.OnlyFit
        : HasRival(data, found) ? Verdict.Rivals(data, found, complete: true)
        : Verdict.OutclassesAll(found.Count - 1);

    private static Verdict AfterPartialSearch(Measurements data, Shortlist found, double[]? certificate, Run run)
    {
        var noisy = data.Rule == FitRule.Noise;
        if (found.Count == 1 && Certificate.Proves(data, found.Best!, certificate))
        {
            return Verdict.Certified;
        }

        BinaryVector? centre = null;
        var rise = noisy ? Outclassed + 1 : double.PositiveInfinity;
        for (
            var climb = 0;
            climb < MostClimbs && centre != found.Best && (climb == 0 || (noisy && found.Count < Crowd));
            climb++
        )
        {
            centre = found.Best!;
            found.AddRange(NearbySwaps.Around(data, centre, rise, run));
        }

        var chance = ChanceFits.Log(data, found.BestFit.Misfit + Outclassed);
        if (chance < ChanceFits.Threshold && !HasRival(data, found))
        {
            var inLines = LineRivals.Of(data, found.Best!, Outclassed, run);
            found.AddRange(inLines.Candidates);
            chance = Math.Max(chance, inLines.LogChance);
        }

        var twins = TwinTest.Of(data, found.Best!, chance < ChanceFits.Threshold ? run : run.Slice(Work / 100));
        found.AddRange(twins.Twins);
        return HasRival(data, found) ? Verdict.Rivals(data, found, complete: false)
            : !(chance < ChanceFits.Threshold) ? Verdict.ChanceFit(data, chance)
            : run.IsInterrupted || centre != found.Best ? Verdict.Unchecked
            : twins.Outcome != TwinOutcome.None ? Verdict.TwinsOpen(data)
            : FlatData.MayHideRivals(data, found.Best!, rise) ? Verdict.Flat
            : Verdict.StandsAlone(chance);
    }

    /// <summary>
    /// Whether another vector fits; under noise, whether the others together are a thousandth as likely as the best.
    /// </summary>
    private static bool HasRival(Measurements data, Shortlist found) =>
        data.Rule == FitRule.Noise
            ? found.Vectors.Skip(1).Sum(x => Math.Exp((found.BestFit.Misfit - found.FitOf(x).Misfit + Outclassed) / 2))
                >= 1
            : found.Count > 1;
}
