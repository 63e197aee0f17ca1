using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Methods;

/// <summary>
/// One of the library's own methods. To add one, give it a folder and a line in the <see cref="Catalogue"/>.
/// </summary>
internal interface ISearchMethod : IInversionMethod
{
    /// <summary>Whether the method takes more than two levels.</summary>
    bool TakesMoreLevels => false;

    /// <summary>Why the method cannot take this problem within the run's limits; null if it can.</summary>
    string? Refusal(Problem problem, Run run) => null;

    /// <summary>
    /// About the work that finds a typical vector; infinite when that is out of reach or cannot be foreseen.
    /// </summary>
    double ExpectedWork(Problem problem, Run run) => double.PositiveInfinity;

    /// <summary>Searches a problem that the method does not refuse.</summary>
    Proposal Search(Problem problem, Run run);

    /// <summary>The ways in which the method competes in <see cref="BinaryDft.Auto"/>.</summary>
    IEnumerable<Contender> Contenders(Problem problem, Run run) => [new Contender(this, problem, run)];

    /// <summary>What every method's public <see cref="IInversionMethod.Propose"/> does.</summary>
    static Proposal Propose(ISearchMethod method, Spectrum data, Run run)
    {
        Require.NoRefusal(method.Refusal(Posed(method, data), run));
        return method.Search(data.Problem, run);
    }

    /// <summary>The problem of these data. It throws if they have more levels than the method takes.</summary>
    static Problem Posed(ISearchMethod method, Spectrum data) =>
        data.Levels.AreTwo || method.TakesMoreLevels
            ? data.Problem
            : throw Require.Failure(
                $"The {method.Name} method needs two levels, and these data have {data.Levels.Count}. "
                    + $"For more there are {Catalogue.NamesForMoreLevels}."
            );
}
