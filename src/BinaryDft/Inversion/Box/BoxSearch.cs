using System.Numerics;
using System.Runtime.CompilerServices;

namespace BinaryDft;

/// <summary>One run of <see cref="Box"/>: its stages, the best vector so far, and when to give up.</summary>
internal sealed class BoxSearch
{
    private const int FirstIterations = 48;
    private const int IterationsARound = 15;
    private const int IdleRounds = 8;
    private const int CheckInterval = 8;
    private const int MostNewtonIterations = 600;
    private const int CertifyingIterations = 100;

    /// <summary>
    /// The dual stops widening the gap between 1s and 0s at about this, where the point is binary to double precision.
    /// </summary>
    private const double WidestGap = 80;

    /// <summary>
    /// Under noise many pictures fit. Of two, the smoother wins unless its χ² is higher by this for each edge saved.
    /// </summary>
    private const double NoisyEdgeCost = 4;

    private readonly Measurements data;
    private readonly Run run;
    private readonly int maxIterations;
    private readonly bool smooth;
    private readonly double edgeCost;
    private readonly Equations equations;
    private readonly EntropyDual dual;
    private readonly QuasiNewtonDirection quasiNewton;
    private readonly List<double> values = new(256);
    private readonly List<string> stages = [];
    private NewtonDirection? newton;
    private Polish? polish;
    private double[] bits;
    private double[] best;
    private Fit bestFit = new(false, 0, double.PositiveInfinity, double.PositiveInfinity);
    private bool solved;
    private int iterations;
    private long charged;

    public BoxSearch(Measurements data, int maxIterations, Run run)
    {
        (this.data, this.maxIterations, this.run) = (data, maxIterations, run);
        smooth = DataLook.IsSmooth(data);
        edgeCost = smooth && data.Rule == FitRule.Noise ? NoisyEdgeCost : 0;
        equations = new Equations(data, parallel: true);
        dual = new EntropyDual(equations);
        quasiNewton = new QuasiNewtonDirection(equations.Count);
        (bits, best) = (new double[data.Length], new double[data.Length]);
    }

    private bool MayGoOn => !solved && iterations < maxIterations && !run.ShouldStop;

    /// <summary>The memory that a search of these data takes, at most.</summary>
    public static long Bytes(Measurements data)
    {
        var bluestein = data.Shape.Rows == 1 && !BitOperations.IsPow2(data.Length);
        return sizeof(double)
            * (((bluestein ? 34L : 14L) * data.Length) + ((12L + (2 * QuasiNewtonDirection.Memory)) * data.Parts));
    }

    public Proposal Solve()
    {
        var settled = Descend(FirstIterations);
        solved &= edgeCost == 0;
        if (smooth && MayGoOn)
        {
            Smooth();
        }

        if (smooth && MayGoOn && NewtonIsAffordable())
        {
            stages.Add("Newton steps");
            newton = new NewtonDirection(equations, run);
            Descend((int)Math.Clamp(2e9 / newton.Work, 40, MostNewtonIterations));
        }
        else if (!settled)
        {
            Descend(maxIterations);
        }

        // Mending pays only when few bits are in doubt, or noise has let some wrong ones fit.
        if (bestFit.Fits ? data.Rule == FitRule.Noise : smooth || dual.Spread < 100)
        {
            Mend();
        }

        var spent = iterations;
        var certificate = bestFit.Fits ? Certify() : null;
        var means = stages.Count > 0 ? $" (with {string.Join(" and ", stages)})" : "";
        var outcome = bestFit.Fits ? "found a vector that fits" : "found no binary vector that fits";
        return new Proposal(equations.ToVector(best))
        {
            Certificate = certificate,
            Steps = [$"The box relaxation {outcome} in {spent} iterations{means}."],
        };
    }

    /// <summary>
    /// Iterates until a vector fits or the count is reached. Returns whether the dual has settled short of that.
    /// </summary>
    private bool Descend(int count)
    {
        var settled = false;
        values.Clear();
        for (var i = 1; i <= count && MayGoOn && !settled; i++)
        {
            settled = !Step() || HasSettled();
            if (i < count && (i % CheckInterval == 0 || newton is not null))
            {
                Check();
            }
        }

        if (!solved)
        {
            Check();
        }

        return settled;
    }

    private bool Step()
    {
        iterations++;
        run.Report("Box relaxation");
        var moved = dual.Step(newton ?? (IDirection)quasiNewton);
        run.Spend(dual.Work - charged);
        charged = dual.Work;
        return moved;
    }

    /// <summary>
    /// A binary answer takes the dual steadily down to about zero. Levelling off means that the box holds many points
    /// with these data, and falling far below zero that it holds none.
    /// </summary>
    private bool HasSettled()
    {
        values.Add(dual.Value);
        var (window, tolerance) = newton is null ? (10 + (values.Count / 4), 2e-2) : (10, 1e-7);
        return values.Count > window
            && (
                values[^(window + 1)] - dual.Value < tolerance * Math.Max(dual.Value, 1)
                || dual.Value < -10 * (data.RadiusSquared + data.Length)
            );
    }

    private void Check() => Consider(equations.Roughen(dual.Field, 0, bits));

    private void Consider(int popcount)
    {
        var fit = equations.FitOf(bits, popcount);
        fit = edgeCost > 0 ? fit with { Distance = fit.Distance + (edgeCost * Polish.Edges(data.Shape, bits)) } : fit;
        run.Spend(equations.Transform.Work + (2L * data.Length));
        var better = fit.IsBetterThan(bestFit);
        if (better)
        {
            (bestFit, best, bits) = (fit, bits, best);
        }

        // Under noise a vector with a few wrong bits fits too, so the search goes on while it improves.
        solved = bestFit.Fits && !(better && data.Rule == FitRule.Noise);
    }

    private void Smooth()
    {
        stages.Add("a bias toward smooth shapes");
        var (bias, record) = (new NeighbourBias(data.Shape), double.PositiveInfinity);
        for (var idle = 0; idle < (bestFit.Fits ? IdleRounds / 2 : IdleRounds) && MayGoOn; idle++)
        {
            bias.Update(dual);
            quasiNewton.Forget();
            Descend(IterationsARound);
            solved &= edgeCost == 0;
            if (bestFit.Distance < (bestFit.Fits ? record - 1 : 0.99 * record))
            {
                (record, idle) = (bestFit.Distance, -1);
            }
        }

        if (!bestFit.Fits)
        {
            Mend();
        }

        solved = bestFit.Fits;
        bias.Remove(dual);
        quasiNewton.Forget();
    }

    private bool NewtonIsAffordable() =>
        equations.Count <= (data.Shape.Rows == 1 ? 2100 : 700)
        && (2 * Bytes(data)) + (8L * equations.Count * equations.Count) <= run.MemoryLimit;

    private void Mend()
    {
        if (run.ShouldStop)
        {
            return;
        }

        best.CopyTo(bits, 0);
        (polish ??= new Polish(equations, edgeCost)).Mend(bits, run);
        var popcount = bits.AsSpan().Count(1.0);
        if (data.Popcount.Allows(popcount))
        {
            Consider(popcount);
        }
    }

    /// <summary>
    /// Goes on down the dual, which widens the gap between the 1s and the 0s, until the gap outweighs the uncertainty.
    /// </summary>
    private double[]? Certify()
    {
        var (residual, last) = (
            equations.Residual(best).ToArray(),
            Math.Min(maxIterations, iterations + Math.Max(CertifyingIterations, iterations / 2))
        );
        values.Clear();
        double slack;
        while (Gap() <= (slack = Slack(residual)))
        {
            for (var i = 0; i < CheckInterval / 2; i++)
            {
                if (slack > WidestGap || iterations >= last || run.ShouldStop || !Step() || HasSettled())
                {
                    return null;
                }
            }
        }

        return [.. dual.Weights.AsSpan(0, data.Parts), data.Popcount.IsMissing ? 0 : dual.Weights[data.Parts]];
    }

    /// <summary>The least that the field's sum over the 1s falls by when the best vector changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gap()
    {
        double ones = double.MaxValue / 2,
            zeros = double.MaxValue / 2;
        for (var n = 0; n < best.Length; n++)
        {
            (ones, zeros) =
                best[n] == 1
                    ? (double.MinNative(ones, dual.Field[n]), zeros)
                    : (ones, double.MinNative(zeros, -dual.Field[n]));
        }

        return data.Popcount.Exact is null ? Math.Min(ones, zeros) : ones + zeros;
    }

    /// <summary>
    /// About the most that the uncertainty lets that sum fall by, with a little to spare for the verifier's stricter
    /// count.
    /// </summary>
    private double Slack(double[] residual)
    {
        double boxed = 0,
            squares = 0,
            offset = 0;
        for (var part = 0; part < data.Parts; part++)
        {
            var c = dual.Weights[part];
            (boxed, squares, offset) = (
                boxed + (Math.Abs(c) * data.Reach(part)),
                squares + Math.Pow(c * data.Sigma[part], 2),
                offset + (c * residual[part])
            );
        }

        var popcount = data.Popcount.IsMissing
            ? 0
            : Math.Abs(dual.Weights[data.Parts]) * (data.Popcount.Most - data.Popcount.Least);
        return (1.1 * (Math.Min(boxed, Math.Sqrt(squares * data.RadiusSquared)) + popcount)) + offset;
    }
}
