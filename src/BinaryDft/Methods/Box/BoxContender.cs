using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Box;

/// <summary>
/// The relaxation gives up early by itself, so it has one try: first for smooth data, and otherwise as a long shot.
/// </summary>
internal sealed class BoxContender(ISearchMethod method, Problem problem, Run run) : Contender(method, problem, run)
{
    private bool isSmooth;

    public override Proposal? Open(Stage stage)
    {
        if (stage == Stage.Suited && DataLook.IsSmooth(Problem))
        {
            isSmooth = true;
            var proposal = Try();
            return proposal with
            {
                Steps = [$"The data look like {(Problem.Shape.IsImage ? "a picture" : "pulses")}.", .. proposal.Steps],
            };
        }

        return stage == Stage.LongShot && !isSmooth ? Try() : null;
    }

    private Proposal Try() => Applies ? Search(Run.Slice(Run.Remaining / 2, timeShare: 0.5)) : new Proposal();
}
