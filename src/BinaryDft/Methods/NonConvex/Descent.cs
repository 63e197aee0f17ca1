using System.Numerics;
using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Methods.NonConvex;

/// <summary>
/// One thread's projected steepest descent on F, from a jump to a local minimum. Its steps allocate nothing.
/// </summary>
internal sealed class Descent
{
    /// <summary>A direction shorter than this is round-off: every frequency of it was a known one.</summary>
    public const double Negligible = 1e-12;

    /// <summary>Up to this length a step takes microseconds, and the clock is read only once in so many.</summary>
    public const int LongestShort = 1000;
    private const int StepsAtOnce = 256;

    private readonly BinaryDft.NonConvex settings;
    private readonly Equations equations;
    private readonly Run run;
    private readonly int length;

    // Padded to whole vectors with zeros, which add nothing to any sum.
    private readonly double[] v;
    private readonly double[] u;
    private readonly double[] p;
    private readonly double[] bits;
    private int steps;

    public Descent(BinaryDft.NonConvex settings, Problem data, Run run)
    {
        this.settings = settings;
        this.run = run;
        length = data.Length;
        equations = new Equations(data, parallel: false);
        var padded = Spans.Padded(length);
        v = new double[padded];
        u = new double[padded];
        p = new double[padded];
        bits = new double[length];
    }

    /// <summary>The work of one step.</summary>
    public long StepWork => (2 * equations.Transform.Work) + (2L * length) + 100;

    /// <summary>Where the last descent ended.</summary>
    public ReadOnlySpan<double> Point => v.AsSpan(0, length);

    /// <summary>
    /// Makes the jump to minimum number <paramref name="index"/>, descends, and judges the roughened result.
    /// </summary>
    public (LocalMinimum Minimum, bool Fits) JumpAndDescend(
        int index,
        double[] origin,
        int mostSteps,
        List<DescentStep>? trace
    )
    {
        origin.CopyTo(v, 0);
        var jump = settings.JumpTo(index, length);
        Directions.Jump(run.Seed, index, u.AsSpan(0, length));
        var size = Project();
        Spans.AddScaled(v, size > Negligible ? jump / size : 0, p);

        steps = 0;
        var verified = Descend(mostSteps, trace);
        for (
            var attempt = 0;
            attempt < BinaryDft.NonConvex.FallbackAttempts && !verified && steps < mostSteps && !run.IsInterrupted;
            attempt++
        )
        {
            for (var which = 0; which < 3; which++)
            {
                var cost = Gradient();
                Directions.Fallback(equations.Data.Shape, attempt, which, u.AsSpan(0, length));
                Step(cost, Project(), trace);
            }

            verified = Descend(mostSteps, trace);
        }

        var data = equations.Data;
        var popcount = equations.Roughen(v, 0.5, bits);
        var residual = equations.Residual(bits)[..data.Parts];
        var chi = Fit.ChiNorm(residual, settings.Norm) * data.Unit;
        return (new LocalMinimum(index, Gradient(), chi, jump, steps, verified), Fit.Of(data, residual, popcount).Fits);
    }

    /// <summary>The roughening of a point.</summary>
    public BinaryVector Roughen(double[] point)
    {
        equations.Roughen(point, 0.5, bits);
        return equations.ToVector(bits);
    }

    /// <summary>Steps until F stops falling. Returns whether the local-minimum check passes.</summary>
    private bool Descend(int mostSteps, List<DescentStep>? trace)
    {
        var cost = Gradient();
        var size = Project();
        for (
            var falling = true;
            falling
                && steps < mostSteps
                && !((length > LongestShort || (steps + 1) % StepsAtOnce == 0) && run.IsInterrupted);

        )
        {
            var before = cost;
            Step(cost, size, trace);
            cost = Gradient();
            size = Project();
            falling = before - cost > settings.Precision * cost;
        }

        return size <= settings.GradientTolerance;
    }

    /// <summary>Sets u = v(v − 1)(2v − 1), half the gradient, and returns F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gradient()
    {
        Span<Vector<double>> point = Spans.Vectors(v),
            half = Spans.Vectors(u);
        Vector<double> cost = default;
        for (var i = 0; i < point.Length; i++)
        {
            var below = point[i] - Vector<double>.One;
            var well = point[i] * below;
            half[i] = well * (point[i] + below);
            cost += well * well;
        }

        return Vector.Sum(cost);
    }

    /// <summary>Sets p to the part of u at the unknown frequencies, and returns its length.</summary>
    private double Project()
    {
        equations.RemoveKnown(u, p);
        return Math.Sqrt(Spans.Dot(p, p));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(double cost, double size, List<DescentStep>? trace)
    {
        if (size <= Negligible)
        {
            return;
        }

        Span<Vector<double>> point = Spans.Vectors(v),
            along = Spans.Vectors(p);
        Vector<double> a0 = default,
            a1 = default,
            a2 = default,
            a3 = default;
        for (var i = 0; i < point.Length; i++)
        {
            var below = point[i] - Vector<double>.One;
            Vector<double> well = point[i] * below,
                tilt = (point[i] + below) * along[i],
                square = along[i] * along[i];
            a0 += well * tilt;
            a1 += ((well + well) * square) + (tilt * tilt);
            a2 += tilt * square;
            a3 += square * square;
        }

        var step = new DescentStep(cost, Vector.Sum(a0), Vector.Sum(a1), 3 * Vector.Sum(a2), 2 * Vector.Sum(a3));
        Spans.AddScaled(v, step.Alpha, p);
        trace?.Add(step);
        steps++;
    }
}
