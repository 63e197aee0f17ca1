using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Materials;

/// <summary>
/// Data that look like a picture get every round before other methods have a turn. So, as a long shot, does a signal
/// that is nearly all of one level. Others get one round, if they hold half of the spectrum.
/// </summary>
internal sealed class MaterialsContender(ISearchMethod method, Problem problem, Run run)
    : Contender(method, problem, run)
{
    /// <summary>The rest of the run is left to other methods, in case the look deceives.</summary>
    private const double Share = 0.8;

    /// <summary>The nats in a sample when about one in twenty is off the outer level that the rest have.</summary>
    private const double SparseEntropy = 0.2;

    private bool isSmooth;

    public override Proposal? Open(Stage stage)
    {
        if (stage == Stage.Suited && DataLook.IsSmooth(Problem) && Applies)
        {
            isSmooth = true;
            var proposal = EveryRound();
            var look = Problem.Shape.IsImage ? "a picture" : "long steps";
            return proposal with { Steps = [$"The data look like {look}.", .. proposal.Steps] };
        }

        if (stage != Stage.LongShot || isSmooth || !Applies)
        {
            return null;
        }

        if (Problem.Prior.Entropy < SparseEntropy)
        {
            return EveryRound();
        }

        return 2 * Problem.Parts >= Problem.Length ? OneRound() : null;
    }

    private Proposal EveryRound() => Search(Run.Slice((long)(Share * Run.Remaining), Share));

    private Proposal OneRound()
    {
        var search = new MaterialsSearch(Problem);
        search.Round(Run.Slice(Run.Remaining / 4, timeShare: 0.25));
        return search.Proposal;
    }
}
