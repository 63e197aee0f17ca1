using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Halves;
using BinaryDft.Internal.Search.Trees;

namespace BinaryDft.Internal.Search;

/// <summary>
/// Orders vectors by a measure that is never below their distance, the length of <paramref name="residual"/>. Infinity
/// rules a vector out.
/// </summary>
internal delegate double Ranking(ReadOnlySpan<byte> bits, ReadOnlySpan<double> residual);

/// <summary>
/// The exact search of Ω(N, r): the few vectors that rank lowest, up to a limit. It searches balls of growing radius,
/// from one that should just hold them, so it is as quick when millions are within the limit as when none is near. Each
/// ball goes to whichever of <see cref="HalvesSearch"/> and <see cref="TreeSearch"/> should be cheaper.
/// </summary>
internal sealed class NearestVectors
{
    /// <summary>The work of a search that is worth planning with more care.</summary>
    private const double Costly = 1e7;

    /// <summary>
    /// Up to this length a search is begun whatever its estimate, which does not foresee the radius shrinking.
    /// </summary>
    private const int AlwaysTried = 44;

    /// <summary>A radius times this holds every point that round-off alone could put outside it.</summary>
    public const double JustAboveOne = 1 + 1e-9;

    /// <summary>
    /// A cost is estimated to within about this factor, so only a larger difference decides anything.
    /// </summary>
    private const double CostError = 3;

    /// <summary>
    /// Each ball has this many times the volume of the last, and at least this many times its radius.
    /// </summary>
    private const double VolumeGrowth = 8,
        LeastGrowth = 1.2;

    /// <summary>The λ of a tree stays above the round-off of a term's square, and above zero.</summary>
    private const double LeastRelativeLambda = 1e-20,
        LeastLambda = 1e-200;

    private const double WorkASecond = 1e9;

    /// <summary>
    /// The multiples of the natural λ that are tried for a tree, the most promising first. Empirical.
    /// </summary>
    private static readonly double[] LambdaFactors = [2, 0.3, 12];

    private readonly BitEquations equations;
    private readonly int count;
    private readonly double limit;
    private readonly Run run;
    private readonly HullGap hull;
    private readonly double[] residual;
    private readonly PriorityQueue<BinaryVector, double> worstFirst = new();
    private readonly HashSet<BinaryVector> kept = [];

    /// <param name="equations">What the distance is.</param>
    /// <param name="count">How many vectors are wanted.</param>
    /// <param name="limit">The highest rank of interest; may be infinite.</param>
    /// <param name="run">The limits on the search.</param>
    public NearestVectors(BitEquations equations, int count, double limit, Run run)
    {
        this.equations = equations;
        this.count = count;
        this.limit = limit;
        this.run = run;
        residual = new double[equations.Dimensions];
        hull = HullGap.Of(equations, run);
    }

    /// <summary>The vectors found so far, lowest rank first.</summary>
    public IReadOnlyList<(BinaryVector Vector, double Rank)> Found =>
        [.. worstFirst.UnorderedItems.Select(item => (item.Element, -item.Priority)).OrderBy(item => item.Item2)];

    /// <summary>
    /// The radius that holds every vector still wanted. With enough in hand, ties are not wanted: there can be
    /// billions.
    /// </summary>
    private double Wanted =>
        kept.Count == count && worstFirst.TryPeek(out _, out var negated) ? -negated - (3 * equations.RoundOff) : limit;

    /// <summary>The work that <see cref="Search"/> should take.</summary>
    public double Cost() => Plan(RadiusAt(ExpectedExcess())).Cost;

    /// <returns>
    /// True if no vector left out ranks lower than one found, or within the limit when fewer were found than wanted.
    /// </returns>
    public bool Search(Ranking ranking)
    {
        double Visit(ReadOnlySpan<byte> bits) => Offer(bits, ranking);
        Visit(hull.Corner);
        if (Wanted < hull.Distance)
        {
            return true;
        }

        // A planted vector lies far nearer than chance would put one, and the tree finds it far sooner in a small ball.
        double expected = ExpectedExcess(),
            excess = expected;
        var search = Plan(RadiusAt(excess));
        while (
            search.Cost > Costly
            && Plan(RadiusAt(excess / 2)) is var smaller
            && smaller.Cost < search.Cost / CostError
            && !run.ShouldStop
        )
        {
            excess = excess / 2;
            search = smaller;
        }

        var growth = Math.Max(LeastGrowth, Math.Pow(VolumeGrowth, 1.0 / Math.Max(1, equations.Dimensions)));
        var misses = 0;
        while (true)
        {
            var radius = RadiusAt(excess);
            if (IsOutOfReach(search) || !VisitBall(search, radius, Visit))
            {
                return false;
            }

            if (radius >= Math.Min(Wanted, equations.Diameter))
            {
                return true;
            }

            // Matching halves costs much the same at any small radius, so it can take ever longer strides.
            excess *= excess < expected ? 2 : Math.Pow(growth, search is HalvesSearch ? ++misses : 1);
            search = Plan(RadiusAt(excess));
        }
    }

    /// <summary>A search that cannot end within the limits is not begun, so that the caller hears at once.</summary>
    private bool IsOutOfReach(IBallSearch search) =>
        equations.Length > AlwaysTried
            ? search.Cost > CostError * Math.Min(run.Remaining, WorkASecond * run.SecondsLeft)
            : run.ShouldStop;

    /// <summary>Radii are counted from the hull: radius² = gap² + excess².</summary>
    private double RadiusAt(double excess) => Math.Min(double.Hypot(hull.Distance, excess), Wanted);

    /// <summary>
    /// The ball that would hold twice the vectors wanted if their data were Gaussian, but no more than one term across.
    /// </summary>
    private double ExpectedExcess()
    {
        var (mean, variance) = equations.Moments();
        var varying = Enumerable
            .Range(0, mean.Length)
            .Where(j => variance[j] > equations.RoundOff * equations.RoundOff)
            .ToList();
        var vectors = Enumerable
            .Range(equations.Least, equations.Most - equations.Least + 1)
            .Sum(r => SubsetSums.Choose(equations.Length, r));
        var logDensity =
            Math.Log(vectors)
            - varying.Sum(j => (Math.Log(2 * Math.PI * variance[j]) + (mean[j] * mean[j] / variance[j])) / 2);
        var excess = Math.Exp(
            (Math.Log(2.0 * count) - logDensity - UnitBall.LogVolume(varying.Count)) / Math.Max(1, varying.Count)
        );
        var wanted = Math.Sqrt(Math.Max(0, (Wanted - hull.Distance) * (Wanted + hull.Distance)));
        var first = Math.Min(excess, equations.TermSize);
        return Math.Max(wanted < LeastGrowth * first ? wanted * JustAboveOne : first, equations.RoundOff);
    }

    private IBallSearch Plan(double radius)
    {
        IBallSearch best = new HalvesSearch(equations, radius, run.MemoryLimit);
        if (equations.Length > TreeSearch.LongestVector || best.Cost < 2 * TreeSearch.PlanningCost(equations))
        {
            return best;
        }

        var lambda = (radius - hull.Distance) * (radius + hull.Distance) / Math.Max(1, equations.Dimensions);
        lambda = Math.Max(lambda, (LeastRelativeLambda * equations.TermSize * equations.TermSize) + LeastLambda);
        foreach (var factor in LambdaFactors)
        {
            var tree = new TreeSearch(equations, radius, factor * lambda, hull.Slopes);
            run.Spend(TreeSearch.PlanningCost(equations));
            best = tree.Cost < best.Cost ? tree : best;
            if (best.Cost < Costly || run.ShouldStop)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// A tree's size is only estimated, so one that outgrows the cost of matching halves hands over to that.
    /// </summary>
    private bool VisitBall(IBallSearch search, double radius, VectorVisitor visitor)
    {
        if (search is HalvesSearch)
        {
            return search.Visit(visitor, run);
        }

        var allowance = Costly + (2 * new HalvesSearch(equations, radius, run.MemoryLimit).Cost);
        return search.Visit(visitor, run.Slice(long.CreateSaturating(allowance)))
            || (
                !run.ShouldStop
                && new HalvesSearch(equations, Math.Min(radius, Wanted), run.MemoryLimit).Visit(visitor, run)
            );
    }

    private double Offer(ReadOnlySpan<byte> bits, Ranking ranking)
    {
        equations.Residual(bits, residual);
        run.Spend(bits.Length * (2L + (residual.Length / 4)));
        var rank = ranking(bits, residual);
        if (double.IsFinite(rank) && rank <= Wanted && BinaryVector.Wrap([.. bits]) is var vector && kept.Add(vector))
        {
            worstFirst.Enqueue(vector, -rank);
            if (kept.Count > count)
            {
                kept.Remove(worstFirst.Dequeue());
            }
        }

        return Wanted;
    }
}
