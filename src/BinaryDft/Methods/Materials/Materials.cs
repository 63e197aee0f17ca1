using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Materials;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Relaxation;

namespace BinaryDft;

/// <summary>
/// For pictures of a few materials, and for vectors of long steps: signals whose neighbouring samples mostly have the
/// same level. It seeks the least total variation that matches the data, and draws each sample to a level. Where that
/// leaves edges in doubt, expectation propagation weighs every sample against the data and against its neighbours.
/// </summary>
public sealed record Materials : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "materials";

    bool ISearchMethod.TakesMoreLevels => true;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) => TotalVariation.Refusal(problem, run);

    // Pictures of two levels are the box relaxation's, which is quicker and may bring a certificate.
    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run) =>
        problem.Levels.AreTwo ? [] : [new MaterialsContender(this, problem, run)];

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var search = new MaterialsSearch(problem);
        do
        {
            search.Round(run);
        } while (!search.IsDone && !run.ShouldStop);

        return search.Proposal;
    }
}
