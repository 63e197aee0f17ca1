using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.Box;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Search.Relaxation;

namespace BinaryDft;

/// <summary>
/// The box relaxation: lets every bit range over [0, 1] and looks for the point that matches the data, which is a
/// convex problem. That point is the binary answer for a vector of at most L pulses, for pictures, text and codes from
/// a few percent of their spectrum, and for uniform bits from a little over half. It gives up early when the point is
/// plainly not binary.
/// </summary>
public sealed record Box : IInversionMethod, ISearchMethod
{
    /// <inheritdoc/>
    public string Name => "box";

    /// <summary>The most iterations, each of one transform forward and one back.</summary>
    public int MaxIterations
    {
        get;
        init => field = Require.AtLeast(value, 1, "number of iterations");
    } = BoxSearch.UsualIterations;

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) => BoxSearch.Refusal(problem, run);

    IEnumerable<Contender> ISearchMethod.Contenders(Problem problem, Run run) => [new BoxContender(this, problem, run)];

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var found = new BoxSearch(problem, MaxIterations, run).Solve();
        var outcome = found.Fits ? "found a vector that fits" : "found no binary vector that fits";
        var means = (found.WasBiased, found.UsedNewton) switch
        {
            (true, true) => " (with a bias toward smooth shapes and Newton steps)",
            (true, false) => " (with a bias toward smooth shapes)",
            _ => "",
        };
        return new Proposal(found.Vector)
        {
            Proof = new(problem) { Certificate = found.Certificate },
            Steps = [$"The box relaxation {outcome} in {found.Iterations} iterations{means}."],
        };
    }
}
