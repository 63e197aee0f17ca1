using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search;
using BinaryDft.Internal.Search.Lattices;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Lattice;

/// <summary>
/// A problem as the search for a closest lattice point. It keeps the best vectors that come back, and carries on from
/// where it was last stopped.
/// </summary>
internal sealed class LatticeSearch(Problem data, BinaryDft.Lattice method)
{
    /// <summary>
    /// What each 1 adds to the error of a careful DFT in doubles. Its roots come from a rounded π, so their errors lean
    /// one way and pile up with the popcount, not with its square root.
    /// </summary>
    private const double DriftPerOne = 1.0 / (1L << 55);

    /// <summary>The verifier's allowance for round-off is about this many standard errors of a naive DFT.</summary>
    private const double NaiveSigmas = 12;

    /// <summary>
    /// A second decoder pays only if some part is this many times less sure under a naive DFT. Empirical.
    /// </summary>
    private const double WorthSecond = 1.5;

    /// <summary>
    /// The search that trusts the data to their last digit gets this many times the work of the one that does not.
    /// </summary>
    private const int TightShare = 4;

    /// <summary>The spread is first bounded at so many deviations of a χ² variable above its mean.</summary>
    private const double TailDeviations = 3;

    private readonly List<LatticeTarget> targets = [];
    private readonly Candidates found = new(data);
    private LatticeDecoder[]? decoders;
    private bool hasFit;

    /// <summary>The lattice that takes the data for the work of a careful DFT.</summary>
    public LatticePlan Plan => field ??= PlanFor(Careful);

    /// <summary>Whether all the samples are equal, or nothing but their sum is known.</summary>
    public bool IsTrivial => data.Count == 0 || WidestSpread == 0;

    private double Variance => data.Prior.SpreadAboutCentre;

    /// <summary>
    /// The most that Σ(xₙ − centre)² can be, which is when every sample has the first or the last level.
    /// </summary>
    private double WidestSpread => data.Length * (data.Prior.Centre * (data.Alphabet.Largest - data.Prior.Centre));

    /// <summary>A bound that holds for a typical signal. Two levels have the widest spread and no other.</summary>
    private double UsualSpread =>
        Math.Min(WidestSpread, data.Length * Variance * (1 + (TailDeviations * Math.Sqrt(2.0 / data.Length))));

    private bool HasLooseCount => data.Popcount.Exact is null && !data.Popcount.IsMissing;

    /// <summary>Searches until a vector fits, nothing is left to search, or the run stops.</summary>
    public Proposal Advance(Run run)
    {
        found.Add(data.Guess());
        if (IsTrivial)
        {
            return new Proposal(found.Vectors)
            {
                Steps = ["These data leave lattice reduction nothing to search for."],
            };
        }

        var meter = new WorkMeter(run);
        decoders ??= [.. Plans().Select(plan => Decoder(plan, run.Seed))];
        var last = decoders[0];
        while (!hasFit && !meter.ShouldStop && Next(decoders) is { } next)
        {
            last = next;
            run.Report($"Lattice reduction: {last.Stage}");
            last.Step(meter);
            WidenSpentSearches();
        }

        var space = Plan.IsFolded
            ? $", folded to {(data.Length / 2) + 1} dimensions,"
            : $" in {data.Length} dimensions";
        var outcome = hasFit ? "found a fit" : "found no fit";
        return new Proposal(found.Vectors) { Steps = [$"Lattice reduction{space} {outcome} by {last.Stage}."] };
    }

    /// <summary>
    /// A signal may lie mostly on the outer levels, so a search that found nothing goes on further out.
    /// </summary>
    private void WidenSpentSearches()
    {
        foreach (var target in targets.Where(target => target.IsSettled && target.Spread < WidestSpread))
        {
            target.Spread = WidestSpread;
            target.IsSettled = false;
        }
    }

    // The first decoder raises its weights undisturbed: on the way it passes through those of the second.
    private static LatticeDecoder? Next(LatticeDecoder[] decoders) =>
        decoders[0] is { IsFullyWeighted: false, IsDone: false }
            ? decoders[0]
            : decoders
                .Where(decoder => !decoder.IsDone)
                .MinBy(decoder => decoder.Spent * (decoder == decoders[0] ? 1 : TightShare));

    /// <summary>
    /// The <see cref="Plan"/> and, if the last digits of the data matter, a second one that allows for a naive DFT.
    /// Nothing in the data tells which it was.
    /// </summary>
    private LatticePlan[] Plans() =>
        Enumerable.Range(0, data.Parts).Any(part => Naive(part) > Math.Log(WorthSecond) + Careful(part))
            ? [Plan, PlanFor(Naive)]
            : [Plan];

    private double Careful(int part) =>
        data.Long?.LogCarefulDeviation[part]
        ?? Math.Log(double.Hypot(data.CarefulDeviation(part), DriftPerOne * data.Popcount.Nearest));

    private double Naive(int part) => Math.Max(Careful(part), data.LogBound(part) - Math.Log(NaiveSigmas));

    private LatticePlan PlanFor(Func<int, double> logError)
    {
        var waves = data.Frequencies.Select(
            (f, i) => new LatticeWave(f, logError(2 * i), logError(data.IsReal(i) ? 2 * i : (2 * i) + 1))
        );
        var count = new LatticeWave(default, Math.Log(data.Popcount.Deviation), Math.Log(data.Popcount.Deviation));
        return new LatticePlan(
            data.Shape,
            [.. HasLooseCount ? waves.Append(count) : waves],
            Variance,
            KnownSums.Total(data.Length, isKnown: data.Popcount.Exact is not null)
        ).Folded(method.Fold);
    }

    private LatticeDecoder Decoder(LatticePlan plan, int seed)
    {
        var values = Enumerable.Range(0, data.Parts).Select(data.Precisely);
        var target = new LatticeTarget
        {
            Values = [.. HasLooseCount ? values.Concat([FixedPoint.Of(data.Popcount.Value), default]) : values],
            Mean = data.Prior.Centre,
            Alphabet = data.Prior.Alphabet,
            Spread = UsualSpread,
            Anchor = plan.Sums.VectorWith(data.Popcount.Nearest),
            Accept = Accept,
        };
        targets.Add(target);
        return new LatticeDecoder(plan.Build(), [target], method.MaxBlockSize, seed);
    }

    private bool Accept(IReadOnlyList<NearPoint> points)
    {
        foreach (var vector in points.Select(point => SignalOf(point.Entries)))
        {
            var fit = Fit.Of(data, vector);
            found.Add(vector, fit);
            hasFit |= fit.Fits;
        }

        return hasFit;
    }

    // The lattice counts places from 0, and the data's convention may count them from 1.
    private ISignal SignalOf(int[] entries)
    {
        var rows = data.Shape.Rows;
        var columns = data.Shape.Columns;
        int Place(int n) => (((n / columns) + data.Origin) % rows * columns) + ((n + data.Origin) % columns);
        return data.Signal(n => data.Alphabet.Nearest(entries[Place(n)]));
    }
}
