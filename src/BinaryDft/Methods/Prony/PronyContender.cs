using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Prony;

/// <summary>
/// Prony's method has one try, after the box relaxation, which may bring a certificate, and before the turns, which end
/// early at a near miss.
/// </summary>
internal sealed class PronyContender(ISearchMethod method, Problem problem, Run run) : Contender(method, problem, run)
{
    public override Proposal? Open(Stage stage) => stage == Stage.LongShot && !IsDone ? Turn(Run) : null;
}
