using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Search.Moves;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>The best vector of a relaxation, the weights that may prove it unique, and what it took.</summary>
internal sealed record Relaxed(
    BinaryVector Vector,
    bool Fits,
    double[]? Certificate,
    int Iterations,
    bool WasBiased,
    bool UsedNewton
);

/// <summary>
/// One run of the box relaxation: its stages, and when to give up. Its limits are empirical: they bear on what is found
/// and how soon, never on the verdict. It keeps its best vector in an array of its own, so that an iteration allocates
/// nothing.
/// </summary>
internal sealed class BoxSearch
{
    public const int UsualIterations = 4000;

    /// <summary>The iterations before any bias, and after each change of the bias.</summary>
    private const int FirstIterations = 48,
        IterationsARound = 15;

    /// <summary>
    /// The bias is given up after so many rounds without progress: 1 in χ², or before a fit, 1% of the distance.
    /// </summary>
    private const int IdleRounds = 8;
    private const double Progress = 0.99;

    /// <summary>The point is roughened and tested after so many iterations, since a test costs half of one.</summary>
    private const int CheckInterval = 8;

    /// <summary>Newton steps get two seconds' work, within these counts.</summary>
    private const double NewtonWork = 2e9;
    private const int FewestNewtonSteps = 40,
        MostNewtonSteps = 600;

    /// <summary>The most rows for Newton steps, whose cost is cubic in them. An image gains less from them.</summary>
    private const int NewtonRowsOfVector = 2100,
        NewtonRowsOfImage = 700;

    /// <summary>
    /// The dual has settled when it falls by less than this share over a window of at least so many steps.
    /// </summary>
    private const double SettledFall = 2e-2,
        SettledNewtonFall = 1e-7;
    private const int SettlingWindow = 10;

    /// <summary>
    /// A point of the box that fits keeps the dual above −χ²/2. Ten times χ² + N below zero, there is plainly none.
    /// </summary>
    private const double Infeasible = -10;

    /// <summary>
    /// Above this <see cref="EntropyDual.Spread"/>, some 400 bits are undecided, and single flips will not mend them.
    /// </summary>
    private const double MendableSpread = 100;

    /// <summary>The iterations that a certificate may add, or half of those before if that is more.</summary>
    private const int CertifyingIterations = 100;

    /// <summary>The search aims a tenth above the slack, since the verifier also counts round-off.</summary>
    private const double SlackMargin = 1.1;

    /// <summary>
    /// The arrays of doubles that a search holds: for each sample, with and without Bluestein's FFT, and for each part.
    /// </summary>
    private const long ArraysWithChirp = 34,
        ArraysOfSamples = 14,
        ArraysOfParts = 12 + (2 * QuasiNewtonDirection.Memory);

    /// <summary>
    /// The dual stops widening the gap between 1s and 0s at about this, where the point is binary to double precision.
    /// </summary>
    private const double WidestGap = 80;

    /// <summary>
    /// Under noise many pictures fit. Of two, the smoother wins unless its χ² is higher by this for each edge saved.
    /// </summary>
    private const double NoisyEdgeCost = 4;

    private readonly Problem data;
    private readonly Run run;
    private readonly int maxIterations;
    private readonly bool smooth;
    private readonly double edgeCost;
    private readonly Equations equations;
    private readonly EntropyDual dual;
    private readonly QuasiNewtonDirection quasiNewton;
    private readonly List<double> values = new(256);

    private NewtonDirection? newton;
    private Polish? polish;
    private double[] bits;
    private double[] best;
    private Fit bestFit = new(false, 0, double.PositiveInfinity, double.PositiveInfinity);
    private bool solved;
    private bool biased;
    private int iterations;
    private long charged;

    public BoxSearch(Problem data, int maxIterations, Run run)
    {
        this.data = data;
        this.maxIterations = maxIterations;
        this.run = run;
        smooth = DataLook.IsSmooth(data);
        edgeCost = smooth && data.Uncertainty.RanksFits ? NoisyEdgeCost : 0;
        equations = new Equations(data, parallel: true);
        dual = new EntropyDual(equations);
        quasiNewton = new QuasiNewtonDirection(equations.Count);
        bits = new double[data.Length];
        best = new double[data.Length];
    }

    private bool MayGoOn => !solved && iterations < maxIterations && !run.ShouldStop;

    public static string? Refusal(Problem data, Run run) => run.MemoryRefusal("The box relaxation", Bytes(data));

    /// <summary>The memory that a search of these data takes, at most.</summary>
    private static long Bytes(Problem data)
    {
        var bluestein = data.Shape.Rows == 1 && !BitOperations.IsPow2(data.Length);
        return sizeof(double)
            * (((bluestein ? ArraysWithChirp : ArraysOfSamples) * data.Length) + (ArraysOfParts * data.Parts));
    }

    public Relaxed Solve()
    {
        var settled = Descend(FirstIterations);
        solved &= edgeCost == 0;
        if (smooth && MayGoOn)
        {
            Smooth();
        }

        if (smooth && MayGoOn && NewtonIsAffordable())
        {
            newton = new NewtonDirection(equations, run);
            Descend((int)Math.Clamp(NewtonWork / newton.Work, FewestNewtonSteps, MostNewtonSteps));
        }
        else if (!settled)
        {
            Descend(maxIterations);
        }

        // Mending pays only when few bits are in doubt, or noise has let some wrong ones fit.
        if (bestFit.Fits ? data.Uncertainty.RanksFits : smooth || dual.Spread < MendableSpread)
        {
            Mend();
        }

        var spent = iterations;
        var certificate = bestFit.Fits ? Certify() : null;
        return new(equations.ToVector(best), bestFit.Fits, certificate, spent, biased, newton is not null);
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
        var window = SettlingWindow + (newton is null ? values.Count / 4 : 0);
        var tolerance = newton is null ? SettledFall : SettledNewtonFall;
        return values.Count > window
            && (
                values[^(window + 1)] - dual.Value < tolerance * Math.Max(dual.Value, 1)
                || dual.Value < Infeasible * (data.Uncertainty.RadiusSquared + data.Length)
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
            bestFit = fit;
            (best, bits) = (bits, best);
        }

        // Under noise a vector with a few wrong bits fits too, so the search goes on while it improves.
        solved = bestFit.Fits && !(better && data.Uncertainty.RanksFits);
    }

    private void Smooth()
    {
        biased = true;
        var bias = new NeighbourBias(data.Shape);
        var record = double.PositiveInfinity;
        for (var idle = 0; idle < (bestFit.Fits ? IdleRounds / 2 : IdleRounds) && MayGoOn; idle++)
        {
            bias.Update(dual);
            quasiNewton.Forget();
            Descend(IterationsARound);
            solved &= edgeCost == 0;
            if (bestFit.Distance < (bestFit.Fits ? record - 1 : Progress * record))
            {
                record = bestFit.Distance;
                idle = -1;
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
        equations.Count <= (data.Shape.Rows == 1 ? NewtonRowsOfVector : NewtonRowsOfImage)
        && run.MemoryRefusal("Newton's method", (2 * Bytes(data)) + (8L * equations.Count * equations.Count)) is null;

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
        var residual = equations.Residual(best).ToArray();
        var last = Math.Min(maxIterations, iterations + Math.Max(CertifyingIterations, iterations / 2));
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
            ref var least = ref best[n] == 1 ? ref ones : ref zeros;
            least = double.MinNative(least, best[n] == 1 ? dual.Field[n] : -dual.Field[n]);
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
            boxed = boxed + (Math.Abs(c) * data.Uncertainty.LargestResidual(part));
            squares = squares + Math.Pow(c * data.Uncertainty.Deviation[part], 2);
            offset = offset + (c * residual[part]);
        }

        var popcount = data.Popcount.IsMissing
            ? 0
            : Math.Abs(dual.Weights[data.Parts]) * (data.Popcount.Most - data.Popcount.Least);
        return (SlackMargin * (Math.Min(boxed, Math.Sqrt(squares * data.Uncertainty.RadiusSquared)) + popcount))
            + offset;
    }
}
