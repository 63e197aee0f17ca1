using System.Numerics;
using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Combinatorial;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search;
using static System.FormattableString;

namespace BinaryDft;

/// <summary>
/// The paper's combinatorial algorithm. From the roughened guess b it searches the shell of vectors one swap away,
/// then two, and so on. It needs the popcount, and suits vectors that are within about ten swaps of their guess.
/// For the paper's stop condition χ_p ≤ ε, invert <c>data.WithTolerance(ε, p)</c>.
/// </summary>
public sealed record Combinatorial : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "combinatorial";

    /// <summary>d_max, the most swaps to try: 10 by default. No search goes deeper than min(r, N − r).</summary>
    public int MaxDepth
    {
        get;
        init => field = Require.AtLeast(value, 0, "depth");
    } = 10;

    /// <summary>
    /// The p of the χ_p that ranks vectors: at least 1, or infinity. By default that of the data's tolerance, or else
    /// 2.
    /// </summary>
    public double? Norm
    {
        get;
        init => field = value is { } p ? Require.Norm(p) : null;
    }

    /// <summary>
    /// Whether to stop after the first shell that holds a fit, which is the default. If not, every shell up to
    /// <see cref="MaxDepth"/> is searched; at full depth that proves the answer unique or lists its rivals.
    /// </summary>
    public bool StopAtFit { get; init; } = true;

    /// <summary>
    /// Whether to test the vectors one by one, as the paper's pseudo-code does. The answer is the same, far more
    /// slowly.
    /// </summary>
    public bool Plain { get; init; }

    /// <summary>
    /// C = Σ C(r, d)·C(N − r, d) over d = 1..<paramref name="maxDepth"/>: the vectors in that many shells around a
    /// guess.
    /// </summary>
    public static BigInteger Complexity(Omega omega, int maxDepth)
    {
        var ones = omega.Popcount;
        var zeros = omega.Length - omega.Popcount;
        BigInteger shell = 1,
            total = 0;
        for (long depth = 1; depth <= Math.Min(Require.AtLeast(maxDepth, 0, "depth"), Math.Min(ones, zeros)); depth++)
        {
            shell = shell * ((ones - depth + 1) * (zeros - depth + 1)) / (depth * depth);
            total += shell;
        }

        return total;
    }

    /// <summary>Runs the search and says how it went. It gives no verdict; <c>data.Invert(method)</c> does.</summary>
    public CombinatorialSearch Search(Spectrum data, RunOptions? options = null) =>
        Search(ISearchMethod.Posed(this, data), Run.Start(options));

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) => Refusal(problem);

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var search = Search(problem, run);
        var ending = search.Stop switch
        {
            CombinatorialStop.Fit => "it stopped at a fit",
            CombinatorialStop.MaxDepth => "that is its greatest depth",
            CombinatorialStop.MemoryLimit => "the next shell's tables would pass the memory limit",
            _ => "a limit or a cancellation stopped it",
        };
        var step =
            Invariant($"Combinatorial search covered {search.DepthSearched} swaps from the guess; {ending}. ")
            + Invariant($"Its best vector is at depth {search.Depth}, with χ = {search.Chi:G3}.");
        return new Proposal(search.Fits.DefaultIfEmpty(search.Vector))
        {
            Steps = [step],
            Proof = new(problem)
            {
                IsComplete = search.DepthSearched == Deepest(search.Guess) && search.Fits.Count < Candidates.Most,
                HoldsClosest =
                    search.Stop == CombinatorialStop.MaxDepth && search.DepthSearched == Deepest(search.Guess),
            },
        };
    }

    private static int Deepest(BinaryVector guess) => Math.Min(guess.Popcount, guess.Length - guess.Popcount);

    private static string? Refusal(Problem data) =>
        data.Popcount.Exact is null || data.Count == 0
            ? "The combinatorial method needs an exact popcount (coefficient 0) and at least one more coefficient."
            : null;

    private CombinatorialSearch Search(Problem data, Run run)
    {
        Require.NoRefusal(Refusal(data));

        var guess = data.BitGuess();
        var standings = new Standings(data, guess, Norm ?? data.Uncertainty.Norm, run);
        var shells = Plain ? (Shells)new PlainShells(standings, run) : new MatchedShells(standings, run);
        var depth = 0;
        var stop = Deepen();
        var found = standings.Found;
        return new CombinatorialSearch(
            guess,
            (BinaryVector)found.Best!,
            found.BestFit.Distance * data.Unit,
            found.HasFit ? [.. found.Vectors.Cast<BinaryVector>()] : [],
            depth,
            stop
        );

        CombinatorialStop Deepen()
        {
            for (; !(StopAtFit && standings.HasFit); depth++)
            {
                if (depth == Math.Min(MaxDepth, Deepest(guess)))
                {
                    return shells.Finish() ? CombinatorialStop.MaxDepth : CombinatorialStop.Interrupted;
                }

                if (!shells.CanHold(depth + 1))
                {
                    return CombinatorialStop.MemoryLimit;
                }

                run.Report(Invariant($"Searching {depth + 1} swaps from the guess"));
                if (run.ShouldStop || !shells.Search(depth + 1))
                {
                    return CombinatorialStop.Interrupted;
                }
            }

            return CombinatorialStop.Fit;
        }
    }
}
