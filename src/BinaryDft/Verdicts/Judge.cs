using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Moves;
using BinaryDft.Internal.Signals;
using BinaryDft.Internal.Uniqueness;

namespace BinaryDft.Internal.Verdicts;

/// <summary>
/// Measures proposed vectors afresh, looks for their rivals, and gives the verdict. It takes no residual from a method.
/// </summary>
internal sealed class Judge
{
    /// <summary>
    /// The verdict has two seconds' work and ten seconds of its own, since the search may have used up the caller's.
    /// </summary>
    private const long Work = 2_000_000_000;
    private const double GraceSeconds = 10;

    /// <summary>The work spent on listing twins when the answer is in doubt anyway.</summary>
    private const long TokenWork = Work / 100;

    /// <summary>How often the search for rivals moves on to a likelier neighbour before it gives up.</summary>
    private const int MostClimbs = 4;

    /// <summary>With this many fits in hand, no likelier neighbour is expected to outclass them all.</summary>
    private const int Crowd = 20;

    /// <summary>
    /// The likelihood is e^(−χ²/2), so a rival whose χ² is this much higher is 1000 times less likely.
    /// </summary>
    private static readonly double Outclassed = 2 * Math.Log(1000);

    private readonly Problem data;

    public Judge(Problem data, Proposal proposal, Run run)
    {
        run.Report("Verifying");
        this.data = data;
        Found = new Candidates(data);
        Found.Add(proposal.Found.Count > 0 ? proposal.Found : [data.Guess()]);
        Proposed = Found.Best!;
        var proof = proposal.ProofAbout(data) ?? new Proof(data);
        if (!Found.HasFit)
        {
            Verdict = WithoutFit(proof, run);
        }
        else
        {
            Verdict = proof.IsComplete
                ? AfterCompleteSearch()
                : AfterPartialSearch(proof, run.Apart(Work, GraceSeconds));
        }
    }

    /// <summary>The best of the method's own vectors.</summary>
    public ISignal Proposed { get; }

    /// <summary>Those and their rivals.</summary>
    public Candidates Found { get; }

    /// <summary>The verdict on the best of <see cref="Found"/>.</summary>
    public Verdict Verdict { get; }

    /// <summary>
    /// Whether another vector fits; under noise, whether the others together are a thousandth as likely as the best.
    /// </summary>
    private bool HasRival =>
        data.Uncertainty.RanksFits
            ? Found.Fits.Skip(1).Sum(fit => Math.Exp((Found.BestFit.Misfit - fit.Misfit + Outclassed) / 2)) >= 1
            : Found.Count > 1;

    private Verdict WithoutFit(Proof proof, Run run)
    {
        var noise = ChanceFits.ImpliedNoise(data, Found.BestFit) * data.Unit;
        if (!data.Popcount.IsPossible)
        {
            return Verdict.NoWholePopcount(data, noise, proof.HoldsClosest);
        }

        return proof.IsComplete
            ? Verdict.NothingFits(data, Found.BestFit, noise, proof.HoldsClosest)
            : Verdict.NothingFound(data, noise, run);
    }

    private Verdict AfterCompleteSearch()
    {
        if (Found.Count == 1)
        {
            return Verdict.OnlyFit;
        }

        return HasRival ? Verdict.Rivals(data, Found, complete: true) : Verdict.OutclassesAll(Found.Count - 1);
    }

    private Verdict AfterPartialSearch(Proof proof, Run run)
    {
        if (Found is { Count: 1, Best: BinaryVector bits } && Certificate.Proves(data, bits, proof.Certificate))
        {
            return Verdict.Certified;
        }

        var nearby = Climb(run, out var isAtTop);
        var centre = Found.Best!;
        var order = new Lazy<HiddenOrder>(() => HiddenOrder.Of(data, centre));
        var chance = ChanceFits.LogOddsAgainst(data, Found.BestFit, Outclassed);
        if (chance < 0 && HiddenOrder.CouldMatter(data, chance))
        {
            chance *= order.Value.FreeShare;
        }

        chance = Math.Max(chance, CloseLevels.LogChance(data, centre, Found.BestFit.Misfit + Outclassed));
        if (chance < ChanceFits.Threshold && !HasRival)
        {
            var inLines = LineRivals.Of(data, Found.Best!, Outclassed, run);
            Found.Add(inLines.Images);
            chance = Math.Max(chance, inLines.LogChance);
        }

        var twins = TwinTest.Of(data, Found.Best!, chance < ChanceFits.Threshold ? run : run.Slice(TokenWork));
        Found.Add(twins.Twins);
        if (HasRival)
        {
            return Verdict.Rivals(data, Found, complete: false);
        }

        if (!(chance < ChanceFits.Threshold))
        {
            return Verdict.ChanceFit(data, chance);
        }

        if (run.IsInterrupted || !isAtTop || !centre.Equals(Found.Best))
        {
            return Verdict.Unchecked;
        }

        if (twins.Outcome != TwinOutcome.None)
        {
            return Verdict.TwinsOpen(data);
        }

        return Oddity.Doubt(data, Found.BestFit, chance, order, nearby) ?? Verdict.StandsAlone(chance);
    }

    /// <summary>Adds the best vector's neighbours, and under noise those of any that is likelier.</summary>
    /// <param name="run">The limits.</param>
    /// <param name="isAtTop">Whether the last search was around the vector that is still the best.</param>
    private NearbySwaps Climb(Run run, out bool isAtTop)
    {
        var noisy = data.Uncertainty.RanksFits;

        // One more than the limit, so that several rivals just past it can add up.
        var rise = noisy ? Outclassed + 1 : double.PositiveInfinity;
        for (var climbs = 1; ; climbs++)
        {
            var nearby = new NearbySwaps(data, Found.Best!, rise);
            isAtTop = !Found.Add(nearby.Neighbours(run));
            if (isAtTop || !noisy || climbs == MostClimbs || Found.Count >= Crowd)
            {
                return nearby;
            }
        }
    }
}
