using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods;

/// <summary>A method that keeps its work from turn to turn.</summary>
/// <param name="method">The method.</param>
/// <param name="problem">Its problem.</param>
/// <param name="run">The whole run.</param>
/// <param name="begin">Sets up a search at the first turn, and gives the call that takes it further.</param>
internal sealed class ResumingContender(ISearchMethod method, Problem problem, Run run, Func<Func<Run, Proposal>> begin)
    : Contender(method, problem, run)
{
    private Func<Run, Proposal>? advance;

    protected override Proposal Search(Run slice) => (advance ??= begin())(slice);
}
