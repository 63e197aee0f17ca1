using System.Collections.Concurrent;
using System.Numerics;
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

    /// <summary>More vectors than this from one search would only say again that the data are ambiguous.</summary>
    private const int MostKept = Candidates.Most;

    /// <summary>
    /// What a walk may cost, for each path of its width, before it is given up as wider than the Gaussian heuristic
    /// said.
    /// </summary>
    private const long WorkPerPath = 20_000;

    private readonly ConcurrentBag<Enumeration> idle = [];
    private readonly MeasuredLattice measured = lattice.Measured;
    private readonly LatticeBasis basis = lattice.Measured.Basis;

    /// <summary>Moves the anchor to the lattice point that Babai's nearest-plane rule gives for the data.</summary>
    public void MoveAnchor(LatticeTarget target, WorkMeter meter)
    {
        var coordinates = RowMath.NewRow(basis.Rank);
        measured.Project(lattice.Offset(target, lattice.Residuals(target), 0), coordinates.AsSpan(0, basis.Rank));
        for (var i = basis.Rank - 1; i >= 0; i--)
        {
            var multiple = Math.Round(coordinates[i] / basis.Heights[i]);
            RowMath.AddScaled(coordinates, -multiple, basis.Triangle[i], i + 1);
            RowMath.AddScaled(target.Anchor, multiple, basis.Vectors[i], measured.Length);
        }

        meter.Spend(2 * measured.ProjectionWork);
    }

    /// <summary>
    /// Walks around the target in <paramref name="count"/> views side by side, each about <paramref name="width"/>
    /// paths wide.
    /// </summary>
    public void Search(LatticeTarget target, int firstView, int count, double width, WorkMeter meter)
    {
        var residuals = lattice.Residuals(target);
        var radius =
            lattice.Radius(target) - measured.Project(lattice.Offset(target, residuals, 0), new double[basis.Rank]);
        var bounds = Pruning.ForWidth(basis.Heights, radius, width);
        meter.Spend(measured.ProjectionWork + (3 * basis.Rank * basis.Rank));

        var walks = new (List<NearPoint> Found, bool IsFinished)[count];
        meter.InParallel(count, (long)(WorkPerPath * (width + basis.Rank)), (index, fork) =>
            walks[index] = Walk(target, residuals, (firstView + index) % lattice.Views, bounds, fork)
        );

        var found = Likeliest(walks.SelectMany(walk => walk.Found));
        meter.Spend(found.Count * measured.ProjectionWork);
        var nothingLeft =
            measured.IsFullyWeighted
            && count > 1
            && walks.All(walk => walk.IsFinished)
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

    private (List<NearPoint> Found, bool IsFinished) Walk(
        LatticeTarget target,
        Complex[] residuals,
        int view,
        double[] bounds,
        WorkMeter meter
    )
    {
        var coordinates = new double[basis.Rank];
        measured.Project(lattice.Offset(target, residuals, view), coordinates);
        var enumeration = idle.TryTake(out var spare) ? spare : new Enumeration(basis.Rank);
        enumeration.Load(basis, 0, basis.Rank);
        enumeration.Start(coordinates, bounds);
        meter.Spend(measured.ProjectionWork + (basis.Rank * basis.Rank));

        List<NearPoint> found = [];
        var step = RowMath.NewRow(measured.Length);
        var vector = new int[measured.Length];
        var oddsAtCentre = basis.Heights.Sum(height => Math.Log(height / Math.Sqrt(2 * Math.PI * lattice.Variance)));
        while (!meter.ShouldStop && enumeration.MoveNext(meter))
        {
            Array.Clear(step);
            for (var i = 0; i < basis.Rank; i++)
            {
                RowMath.AddScaled(step, enumeration.Multiples[i], basis.Vectors[i], step.Length);
            }

            meter.Spend(measured.ProjectionWork / 2);
            if (TakeStep(target, step, view, vector))
            {
                found.Add(new NearPoint([.. vector], oddsAtCentre - (enumeration.Distance / (2 * lattice.Variance))));
                enumeration.Cap(enumeration.Distance + (2 * lattice.Variance * RivalLogOdds));
                if (found.Count > 4 * MostKept)
                {
                    found = [.. found.OrderByDescending(point => point.LogOdds).Take(MostKept)];
                }
            }
        }

        var isFinished = enumeration.IsFinished;
        idle.Add(enumeration);
        return (found, isFinished);
    }

    private bool TakeStep(LatticeTarget target, double[] step, int view, int[] vector)
    {
        for (var n = 0; n < vector.Length; n++)
        {
            var entry = target.Anchor[n] + step[lattice.Place(n, view)];
            if (!target.Alphabet.Holds(entry))
            {
                return false;
            }

            vector[n] = (int)entry;
        }

        return true;
    }
}
