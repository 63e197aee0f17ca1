using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Materials;

/// <summary>
/// Data that look like a picture get every round before other methods have a turn. Others get one, as a long shot, if
/// they hold half of the spectrum.
/// </summary>
internal sealed class MaterialsContender(ISearchMethod method, Problem problem, Run run)
    : Contender(method, problem, run)
{
    /// <summary>The rest of the run is left to other methods, in case the look deceives.</summary>
    private const double Share = 0.8;

    private bool isSmooth;

    public override Proposal? Open(Stage stage)
    {
        if (stage == Stage.Suited && DataLook.IsSmooth(Problem) && Applies)
        {
            isSmooth = true;
            var proposal = Search(Run.Slice((long)(Share * Run.Remaining), Share));
            var look = Problem.Shape.IsImage ? "a picture" : "long steps";
            return proposal with { Steps = [$"The data look like {look}.", .. proposal.Steps] };
        }

        if (stage != Stage.LongShot || isSmooth || 2 * Problem.Parts < Problem.Length || !Applies)
        {
            return null;
        }

        var search = new MaterialsSearch(Problem);
        search.Round(Run.Slice(Run.Remaining / 4, timeShare: 0.25));
        return search.Proposal;
    }
}
