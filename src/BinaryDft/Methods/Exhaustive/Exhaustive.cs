using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Exhaustive;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft;

/// <summary>
/// A complete search: every vector that fits, or else the closest. It is the method that proves
/// <see cref="Status.Unique"/> and <see cref="Status.Inconsistent"/>. Any data are within reach up to about 45 bits;
/// longer vectors need a wide, precise band or few 1s.
/// </summary>
public sealed record Exhaustive : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "exhaustive";

    bool ISearchMethod.TakesMoreLevels => true;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) =>
        BitCode.Length(problem) is var bits and > BitEquations.LongestVector
            ? $"The exhaustive method takes at most {BitEquations.LongestVector} bits, not {bits}"
                + (problem.Levels.AreTwo ? "." : $": it needs {bits / problem.Length} for a sample of these levels.")
            : null;

    double ISearchMethod.ExpectedWork(Problem problem, Run run) =>
        BitCode.Length(problem) > BitEquations.LongestVector
            ? double.PositiveInfinity
            : new FitSearch(problem, run).Cost();

    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run) =>
        [new ProofContender(this, problem, run)];

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var search = new FitSearch(problem, run);
        var (fits, finished) = search.Fits();
        if (fits.Length > Candidates.Most)
        {
            return new Proposal(fits[..^1]) { Steps = [$"More than {Candidates.Most} vectors fit."] };
        }

        if (!finished)
        {
            return new Proposal(fits.DefaultIfEmpty(problem.Guess()))
            {
                Steps = ["A complete search is out of reach within the limits."],
            };
        }

        var proof = new Proof(problem) { IsComplete = true };
        if (fits.Length > 0)
        {
            var count = fits.Length == 1 ? "one vector that fits" : $"{fits.Length} vectors that fit";
            return new Proposal(fits) { Proof = proof, Steps = [$"A complete search found {count}."] };
        }

        var (closest, isClosest) = search.Closest();
        var ending = isClosest ? ", and then the closest" : "; the search for the closest was cut short";
        var guess = problem.Guess();
        return new Proposal(problem.Popcount.IsInBounds(guess.Sum) ? closest.Union([guess]) : closest)
        {
            Proof = proof with { HoldsClosest = isClosest },
            Steps = [$"A complete search found no vector that fits{ending}."],
        };
    }
}
