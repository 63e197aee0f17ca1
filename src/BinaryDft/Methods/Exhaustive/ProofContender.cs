using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search;

namespace BinaryDft.Internal.Methods.Exhaustive;

/// <summary>
/// A complete search comes first where it is cheap, and last where it can settle the doubt about a fit.
/// </summary>
internal sealed class ProofContender(ISearchMethod method, Problem problem, Run run) : Contender(method, problem, run)
{
    /// <summary>
    /// Up to this length it comes first whatever the estimate: two lists of 2²⁰ sums are matched within a second.
    /// </summary>
    private const int AlwaysProved = 40;

    /// <summary>
    /// A longer vector gets it first if it takes no more than a twentieth of a second, and last if no more than two
    /// seconds.
    /// </summary>
    private const double CheapProof = 5e7,
        DearProof = 2e9;

    /// <summary>
    /// The estimate is good to a factor of about three. A search may take these multiples of it, first and last.
    /// </summary>
    private const double FirstAllowance = 8,
        LastAllowance = 4;

    /// <summary>What setting up a search costs, which the estimate leaves out.</summary>
    private const long SetUpWork = 1_000_000;

    /// <summary>
    /// The estimate is cubic in N, so it is made only up to this length, or for so few vectors (as a logarithm).
    /// </summary>
    private const int LongestEstimated = 128,
        MostLogCount = 40;

    /// <summary>
    /// The logarithms of the chance fits between which a fit is in doubt: below, the verdict is confident anyway, and
    /// above, more vectors fit than a result lists.
    /// </summary>
    private const double LeastDoubt = -12,
        MostDoubt = 5;

    private double? cost;

    protected override double ExpectedWork =>
        cost ??=
            BitCode.Length(Problem) <= LongestEstimated || Problem.Prior.LogCount < MostLogCount
                ? base.ExpectedWork
                : double.PositiveInfinity;

    public override Proposal? Open(Stage stage) =>
        stage switch
        {
            Stage.Proof when BitCode.Length(Problem) <= AlwaysProved => Search(Run),
            Stage.Proof when ExpectedWork <= Math.Min(CheapProof, Run.Remaining / 4.0) => Search(
                Run.Slice((long)Math.Min(FirstAllowance * CheapProof, Run.Remaining / 2.0))
            ),
            Stage.Settle
                when ExpectedWork <= Math.Min(DearProof, Run.Remaining / 2.0)
                    && ChanceFits.Log(Problem) is > LeastDoubt and < MostDoubt => Search(
                Run.Slice((long)(LastAllowance * ExpectedWork) + SetUpWork, timeShare: 0.5)
            ),
            _ => null,
        };
}
