using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// Decodes targets that share a lattice, a step at a time and with no more effort than they need. It first raises the
/// weights, with a narrow search after each rise; then it alternates BKZ on growing blocks with ever wider searches.
/// </summary>
internal sealed class LatticeDecoder(
    FourierLattice lattice,
    IReadOnlyList<LatticeTarget> targets,
    int largestBlock,
    int seed
)
{
    /// <summary>
    /// BKZ begins with blocks that can be searched in full. By default it ends where a tour takes minutes.
    /// </summary>
    public const int FirstBlock = 20,
        UsualBlock = 64;

    /// <summary>
    /// A tour of a long basis costs little more with blocks of this share of it, and flattens it faster. Empirical.
    /// </summary>
    private const int RowsPerBlockRow = 12;

    /// <summary>
    /// The paths of a search: at most, and their growth each time that every view has been tried. Empirical.
    /// </summary>
    private const double WidestWidth = 1e12,
        Widening = 3;

    /// <summary>
    /// Views searched side by side. It does not follow the number of cores, so that the answer does not either.
    /// </summary>
    private const int ViewsAtOnce = 16;

    /// <summary>What a round gives to searching and to BKZ, as shares of the work done before it.</summary>
    private const double SearchShare = 0.3,
        ReductionShare = 0.2;

    /// <summary>
    /// A round skips its search if that is forecast at the first of these times all the work so far, and the last round
    /// divided the forecast by the second or more. Pruning and lucky views beat the forecast by up to about the first.
    /// </summary>
    private const double Hopeless = 1e4,
        GoodProgress = 2;

    /// <summary>The block grows once a tour flattens the heights by less than this share of their slope.</summary>
    private const double LeastGain = 0.001;

    private readonly MeasuredLattice measured = lattice.Measured;
    private readonly ClosestPoints points = new(lattice);
    private Bkz? bkz;
    private double searchWork = double.PositiveInfinity;
    private double width = ClosestPoints.NarrowWidth;
    private int nextView = NumberTheory.Mod(Seeds.Derive(seed, 0), lattice.Views);

    /// <summary>The size of block that BKZ has reached; 0 while LLL alone is at work.</summary>
    public int BlockSize { get; private set; }

    /// <summary>How far the reduction has come, for a reader: "LLL" or "BKZ with blocks of 20".</summary>
    public string Stage => BlockSize > 2 ? $"BKZ with blocks of {BlockSize}" : "LLL";

    /// <summary>Whether the weights are all in, so that further steps go to BKZ and wider searches.</summary>
    public bool IsFullyWeighted => measured.IsFullyWeighted;

    /// <summary>The work done so far.</summary>
    public long Spent { get; private set; }

    /// <summary>Whether every target is settled.</summary>
    public bool IsDone => targets.All(target => target.IsSettled);

    private IEnumerable<LatticeTarget> Open => targets.Where(target => !target.IsSettled);

    /// <summary>
    /// Why the memory limit would not hold so many decoders: 7 square tables each, and 10 rows for each part.
    /// </summary>
    public static string? Refusal(Run run, int decoders, int length, int parts) =>
        run.MemoryRefusal(
            "Lattice reduction",
            (long)decoders * sizeof(double) * length * ((7 * length) + (10 * parts))
        );

    /// <summary>
    /// One rise of the weights, or one round of BKZ and search, which adds a fixed share to the work done so far.
    /// </summary>
    public void Step(WorkMeter meter)
    {
        var before = meter.Spent;
        if (!measured.IsFullyWeighted)
        {
            measured.RaiseWeights(meter);
            searchWork = double.PositiveInfinity;
            Refresh(meter);
            foreach (var target in Open.TakeWhile(_ => !meter.ShouldStop))
            {
                points.Search(target, 0, 1, ClosestPoints.NarrowWidth, meter);
            }
        }
        else
        {
            if (!IsSearchPremature())
            {
                Search((long)(SearchShare * Spent), meter);
            }

            if (!IsDone)
            {
                Reduce((long)(ReductionShare * Spent), meter);
            }
        }

        Spent += meter.Spent - before;
    }

    /// <summary>Whether a search would be hopeless now, while reduction is still making it much cheaper.</summary>
    private bool IsSearchPremature()
    {
        var before = searchWork;
        searchWork = LatticeForecast.SearchWork(measured.Basis.Heights, lattice.Variance);
        return searchWork > Hopeless * Spent && searchWork < before / GoodProgress;
    }

    private void Refresh(WorkMeter meter)
    {
        measured.Orthogonalize(meter);
        foreach (var target in Open)
        {
            lattice.MoveAnchor(target, meter);
        }
    }

    private void Search(long work, WorkMeter meter)
    {
        var end = meter.Spent + work;
        var batch = Math.Min(ViewsAtOnce, lattice.Views);
        for (var viewed = 0; meter.Spent < end && !IsDone && !meter.ShouldStop; viewed += batch)
        {
            if (viewed >= lattice.Views)
            {
                viewed = 0;
                width = Math.Min(Widening * width, WidestWidth);
            }

            foreach (var target in Open)
            {
                points.Search(target, nextView, batch, width, meter);
            }

            nextView = (nextView + batch) % lattice.Views;
        }
    }

    private void Reduce(long work, WorkMeter meter)
    {
        var end = meter.Spent + work;
        var largest = Math.Min(largestBlock, measured.Basis.Rank);
        bkz ??= new Bkz(measured.Basis, largest);
        BlockSize = Math.Max(BlockSize, Math.Min(Math.Max(FirstBlock, measured.Basis.Rank / RowsPerBlockRow), largest));
        while (meter.Spent < end && !meter.ShouldStop)
        {
            var slope = Slope();
            var changed = bkz.Tour(BlockSize, meter);
            if (!changed && BlockSize == largest)
            {
                break;
            }

            if (Slope() >= (1 - LeastGain) * slope)
            {
                BlockSize = Math.Min(BlockSize + 2, largest);
            }
        }

        Refresh(meter);
        measured.PlanRise();
    }

    /// <summary>The least-squares rate at which the logarithm of the heights falls along the basis.</summary>
    private double Slope()
    {
        var rank = (double)measured.Basis.Rank;
        return measured.Basis.Heights.Select((height, i) => (((rank - 1) / 2) - i) * Math.Log(height)).Sum()
            * 12
            / (rank * rank * rank);
    }
}
