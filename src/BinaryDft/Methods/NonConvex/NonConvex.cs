using BinaryDft.Internal.Methods;
using BinaryDft.Internal.Methods.NonConvex;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// The paper's non-convex optimisation. Among real vectors v that have the known coefficients, it descends the cost
/// F[v] = Σ vₙ²(vₙ − 1)² to a local minimum, roughens that, and jumps at random to try another.
/// It finds vectors of few pulses; a uniform vector of length 199 is out of its reach.
/// </summary>
public sealed record NonConvex : IInversionMethod, ISearchMethod
{
    /// <summary>Descents that fail the local-minimum check are nudged and resumed this many times.</summary>
    internal const int FallbackAttempts = 5;

    /// <summary>A descent is cut short after this many steps.</summary>
    internal const int MostSteps = 20_000;

    /// <summary>
    /// A minimum that is found again has a cost within the descent's precision of the first time's, and the same χ but
    /// for round-off.
    /// </summary>
    private const double SameCost = 1e-3,
        SameChi = 1e-9;

    /// <inheritdoc/>
    public string Name => "nonconvex";

    /// <summary>
    /// i_max: the minima to visit before settling for the closest, the paper's second stop condition.
    /// </summary>
    public int MaxMinima
    {
        get;
        init => field = Require.AtLeast(value, 1, "number of minima");
    } = 1_000_000;

    /// <summary>Where each jump starts.</summary>
    public JumpOrigin Origin
    {
        get;
        init =>
            field = Require.That(
                Enum.IsDefined(value),
                value,
                $"The jump origin {value} is not one of {string.Join(", ", Enum.GetNames<JumpOrigin>())}."
            );
    }

    /// <summary>S: the Euclidean length of the first jumps.</summary>
    public double JumpLength
    {
        get;
        init => field = Require.Positive(value, "jump length");
    } = 1;

    /// <summary>Δ: what the jump length grows by.</summary>
    public double JumpIncrement
    {
        get;
        init => field = Require.NotNegative(value, "jump increment");
    } = 0.5;

    /// <summary>i_inc: the minima between two increments.</summary>
    public int JumpInterval
    {
        get;
        init => field = Require.AtLeast(value, 1, "jump interval");
    } = 100;

    /// <summary>δ: a descent ends when a step lowers F by no more than this share.</summary>
    public double Precision
    {
        get;
        init => field = Require.Positive(value, "precision");
    } = 1e-6;

    /// <summary>
    /// The local-minimum check passes when the part of u = v(v − 1)(2v − 1) at the unknown frequencies is no longer
    /// than this.
    /// </summary>
    public double GradientTolerance
    {
        get;
        init => field = Require.Positive(value, "gradient tolerance");
    } = 1e-2;

    /// <summary>The p of the χ_p that ranks the minima.</summary>
    public double Norm
    {
        get;
        init => field = Require.Norm(value);
    } = 2;

    /// <summary>
    /// Stop at the first minimum with F at or below this. When null, stop at the first whose roughening fits the data:
    /// the paper's χ_p ≤ ε if the spectrum has a <see cref="Spectrum.Tolerance"/>.
    /// </summary>
    public double? StopCost
    {
        get;
        init => field = value is { } cost ? Require.NotNegative(cost, "stop cost") : null;
    }

    /// <summary>Runs the search and returns its trace, with no verdict.</summary>
    public NonConvexSearch Search(Spectrum data, RunOptions? options = null) =>
        new MinimaWalk(this, ISearchMethod.Posed(this, data), Run.Start(options)).Walk();

    /// <inheritdoc/>
    public Proposal Propose(Spectrum data, Run run) => ISearchMethod.Propose(this, data, run);

    string? ISearchMethod.Refusal(Problem problem, Run run) => MinimaWalk.Refusal(problem, run);

    Proposal ISearchMethod.Search(Problem problem, Run run)
    {
        var search = new MinimaWalk(this, problem, run).Walk();
        var outcome = search.StoppedEarly ? "met its stop condition at" : "did not meet its stop condition by";
        return new Proposal(search.Vector)
        {
            Steps = [$"Non-convex descent {outcome} local minimum {search.Minima.Count}."],
        };
    }

    /// <summary>
    /// The length of the jump to minimum number <paramref name="index"/>. A jump of √N changes every sample by about 1
    /// and forgets its origin, so past that the growth starts over.
    /// </summary>
    internal double JumpTo(int index, int length)
    {
        var lengths =
            JumpIncrement > 0 ? Math.Max(1, Math.Floor((Math.Sqrt(length) - JumpLength) / JumpIncrement) + 1) : 1;
        return index == 1 ? 0 : JumpLength + (JumpIncrement * ((index - 1) / JumpInterval % lengths));
    }

    /// <summary>Whether a minimum meets the first stop condition.</summary>
    internal bool Stops(double cost, bool fits) => StopCost is { } bar ? cost <= bar : fits;

    /// <summary>
    /// Whether later jumps start from this minimum. One that is only found again, a shade deeper, does not count.
    /// </summary>
    internal bool MovesOrigin(LocalMinimum minimum, LocalMinimum? origin) =>
        Origin switch
        {
            JumpOrigin.Guess => false,
            JumpOrigin.LeastCost when origin is { } held => minimum.Cost < held.Cost * (1 - SameCost),
            JumpOrigin.LeastChi when origin is { } held => minimum.Chi < held.Chi * (1 - SameChi),
            _ => true,
        };
}
