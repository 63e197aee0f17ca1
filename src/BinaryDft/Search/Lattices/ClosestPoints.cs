using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Search.Lattices.Reduction;

namespace BinaryDft.Internal.Search.Lattices;

/// <summary>
/// Searches a <see cref="FourierLattice"/>, as reduced and orthogonalized at the moment, for the points near its
/// targets.
/// </summary>
internal sealed class ClosestPoints(FourierLattice lattice)
{
    /// <summary>Once a vector is found, a walk still looks for rivals down to this much less in log odds.</summary>
    public const double RivalLogOdds = 16;

    /// <summary>The paths of the narrowest search. Empirical.</summary>
    public const double NarrowWidth = 64;

    /// <summary>More vectors than this from one search would only say again that the data are ambiguous.</summary>
    private const int MostKept = Candidates.Most;

    /// <summary>
    /// What a walk may cost, for each path of its width, before it is given up as wider than the Gaussian heuristic
    /// said.
    /// </summary>
    private const long WorkPerPath = 20_000;

    /// <summary>What it costs to keep a point and to sort it among the others, for each entry.</summary>
    private const int WorkPerEntryKept = 50;

    /// <summary>
    /// Of the folds from one search, only the likeliest few are unfolded, and none that chance explains.
    /// </summary>
    private const int MostUnfolded = 4;
    private const double LeastLogOddsOfFold = 2;

    /// <summary>
    /// The second fold is sought on so many axes for each that the search for the first took, two at a time.
    /// </summary>
    private const int PartnersPerView = 4,
        PartnersAtOnce = 2;

    private readonly ConcurrentBag<Enumeration> idle = [];
    private readonly MeasuredLattice measured = lattice.Measured;
    private readonly LatticeBasis basis = lattice.Measured.Basis;

    /// <summary>
    /// Walks around the target in <paramref name="count"/> views side by side, each about <paramref name="width"/>
    /// paths wide.
    /// </summary>
    public void Search(LatticeTarget target, int firstView, int count, double width, WorkMeter meter)
    {
        var residuals = lattice.Residuals(target, target.Anchor);
        var radius = lattice.Radius(target, residuals);
        var bounds = Pruning.ForWidth(basis.Heights, radius, width);
        var reach = new Reach(target, residuals, _ => target.Mean, bounds, (long)(WorkPerPath * (width + basis.Rank)));
        meter.Spend(measured.ProjectionWork + (3 * basis.Rank * basis.Rank));

        int[] views = [.. Enumerable.Range(firstView, count).Select(view => view % lattice.Views)];
        var (found, isFinished) = Walk(reach, views, meter);
        if (lattice is FoldedLattice folded)
        {
            found = Unfold(folded, reach, found, PartnersPerView * count, meter);
        }

        meter.Spend(found.Count * measured.ProjectionWork);
        var nothingLeft =
            measured.IsFullyWeighted
            && count > 1
            && isFinished
            && bounds.SequenceEqual(Pruning.ForWidth(basis.Heights, radius, double.PositiveInfinity));
        target.IsSettled = (found.Count > 0 && target.Accept(found)) || nothingLeft;
    }

    private static List<NearPoint> Likeliest(IEnumerable<NearPoint> points) =>
        [
            .. points
                .OrderByDescending(point => point.LogOdds)
                .DistinctBy(point => string.Join(' ', point.Entries))
                .Take(MostKept),
        ];

    /// <summary>
    /// The vectors behind the folds. Given one fold, the vector is half as uncertain, so the same basis finds a second
    /// fold far more easily.
    /// </summary>
    private List<NearPoint> Unfold(FoldedLattice folded, Reach reach, List<NearPoint> folds, int axes, WorkMeter meter)
    {
        List<NearPoint> vectors = [];
        var unexplained = folds.Where(fold =>
            fold.LogOdds > LeastLogOddsOfFold && !vectors.Any(vector => folded.HasFold(vector.Entries, fold))
        );
        foreach (var fold in unexplained.Take(MostUnfolded))
        {
            var before = vectors.Count;
            var partners = folded.Partners(fold.View).Take(axes).Chunk(PartnersAtOnce);
            foreach (var views in partners.TakeWhile(_ => vectors.Count == before && !meter.ShouldStop))
            {
                var seconds = Walk(reach with { Mean = folded.MeanGiven(fold) }, views, meter).Found;
                vectors.AddRange(
                    seconds.Select(second => folded.Unfold(reach.Target, fold, second)).OfType<NearPoint>()
                );
            }
        }

        return Likeliest(vectors);
    }

    private (List<NearPoint> Found, bool IsFinished) Walk(Reach reach, int[] views, WorkMeter meter)
    {
        var walks = new (List<NearPoint> Found, bool IsFinished)[views.Length];
        meter.InParallel(views.Length, reach.Work, (index, fork) => walks[index] = Walk(reach, views[index], fork));
        return (Likeliest(walks.SelectMany(walk => walk.Found)), walks.All(walk => walk.IsFinished));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<NearPoint> Found, bool IsFinished) Walk(Reach reach, int view, WorkMeter meter)
    {
        var coordinates = new double[basis.Rank];
        var offset = lattice.Offset(reach.Target, reach.Residuals, reach.Mean, view);
        var start = measured.BringNear(offset, meter);
        measured.Project(offset, coordinates);
        var enumeration = idle.TryTake(out var spare) ? spare : new Enumeration(basis.Rank);
        enumeration.Load(basis, 0, basis.Rank);
        enumeration.Start(coordinates, reach.Bounds);
        meter.Spend(measured.ProjectionWork + (basis.Rank * basis.Rank));

        List<NearPoint> found = [];
        var step = RowMath.NewRow(measured.Length);
        var logVolume = basis.Heights.Sum(Math.Log);
        while (!meter.ShouldStop && enumeration.MoveNext(meter))
        {
            measured.Combine(enumeration.Multiples, step);
            RowMath.AddScaled(step, 1, start, step.Length);
            meter.Spend(measured.ProjectionWork / 2);
            if (lattice.Entries(reach.Target, step, view) is { } entries)
            {
                var odds = NearPoint.LogOddsAt(enumeration.Distance, lattice.Variance, logVolume, basis.Rank);
                found.Add(new NearPoint(entries, odds, view));
                meter.Spend(WorkPerEntryKept * entries.Length);
                enumeration.Cap(enumeration.Distance + (2 * lattice.Variance * RivalLogOdds));
                if (found.Count > 4 * MostKept)
                {
                    found = Likeliest(found);
                }
            }
        }

        var isFinished = enumeration.IsFinished;
        idle.Add(enumeration);
        return (found, isFinished);
    }

    /// <summary>What the walks of one search share: where they are centred, and how far each may go.</summary>
    private sealed record Reach(
        LatticeTarget Target,
        Complex[] Residuals,
        Func<int, double> Mean,
        double[] Bounds,
        long Work
    );
}
