namespace BinaryDft;

/// <summary>
/// The paper's non-convex algorithm, line by line and with no thought for speed: the oracle and the baseline for
/// <see cref="NonConvex"/>. Like the paper, it takes a vector whose popcount is known.
/// </summary>
internal sealed class PlainNonConvex(NonConvex settings, Spectrum data)
{
    private readonly int popcount = data.Popcount
        ?? throw Require.Failure($"The plain non-convex method needs the popcount.");

    /// <summary>cos(ξmn) and sin(ξmn) for every unknown m, at unit length.</summary>
    private readonly double[][] waves =
    [
        .. from m in Enumerable.Range(1, data.Length / 2).Except(data.Coefficients.Select(c => c.Frequency.M))
        from wave in new Func<double, double>[] { double.CosPi, double.SinPi }
        let samples = Enumerable.Range(1, data.Length).Select(n => wave(2.0 * m * n / data.Length)).ToArray()
        where Length(samples) > 0
        select Add(new double[data.Length], 1 / Length(samples), samples),
    ];

    private readonly List<DescentStep> steps = [];

    public NonConvexSearch Search(int seed)
    {
        var origin = data.LowPass();
        var (minima, firstDescent) = (new List<LocalMinimum>(), new List<DescentStep>());
        var (closest, closestChi) = (data.Guess(), double.PositiveInfinity);
        LocalMinimum? held = null;
        var length = settings.JumpLength;
        for (var i = 1; i <= settings.MaxMinima; i++)
        {
            // A jump longer than √N would forget its origin, so there the growth starts over.
            if (i % settings.JumpInterval == 1 && i > 1)
            {
                length += settings.JumpIncrement;
                length = length > Math.Sqrt(data.Length) ? settings.JumpLength : length;
            }

            var jump = i == 1 ? 0 : length;
            var q = new double[data.Length];
            Directions.Jump(seed, i, q);
            q = Unknown(q);
            var v = Length(q) > Descent.Negligible ? Add(origin, jump / Length(q), q) : origin;

            steps.Clear();
            v = Descend(v);
            for (var attempt = 0; attempt < NonConvex.FallbackAttempts && !IsMinimum(v); attempt++)
            {
                v = Descend(Nudge(v, attempt));
            }

            var x = BinaryVector.Roughen(v, popcount);
            var minimum = new LocalMinimum(i, F(v), x.Chi(data, settings.Norm), jump, steps.Count, IsMinimum(v));
            minima.Add(minimum);
            firstDescent = i == 1 ? [.. steps] : firstDescent;
            if (settings.StopCost is null ? x.Fits(data) : minimum.Cost <= settings.StopCost)
            {
                return new NonConvexSearch(x, minimum.Chi, true, minima, firstDescent);
            }

            if (minimum.Chi < closestChi)
            {
                (closest, closestChi) = (x, minimum.Chi);
            }

            // A minimum that is only found again, a shade deeper, does not move the origin.
            var moves = settings.Origin switch
            {
                JumpOrigin.Guess => false,
                JumpOrigin.LeastCost => held is null || minimum.Cost < 0.999 * held.Value.Cost,
                JumpOrigin.LeastChi => held is null || minimum.Chi < held.Value.Chi - 1e-10,
                _ => true,
            };
            if (moves)
            {
                (origin, held) = (v, minimum);
            }
        }

        return new NonConvexSearch(closest, closestChi, false, minima, firstDescent);
    }

    private static double F(double[] v) => v.Sum(x => x * x * (x - 1) * (x - 1));

    private static double[] U(double[] v) => [.. v.Select(x => x * (x - 1) * ((2 * x) - 1))];

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var n = 0; n < a.Length; n++)
        {
            sum += a[n] * b[n];
        }

        return sum;
    }

    private static double Length(double[] v) => Math.Sqrt(Dot(v, v));

    private static double[] Add(double[] v, double alpha, double[] p)
    {
        var sum = new double[v.Length];
        for (var n = 0; n < v.Length; n++)
        {
            sum[n] = v[n] + (alpha * p[n]);
        }

        return sum;
    }

    /// <summary>The part of a vector at the unknown frequencies.</summary>
    private double[] Unknown(double[] u) =>
        waves.Aggregate(new double[u.Length], (p, wave) => Add(p, Dot(u, wave), wave));

    private bool IsMinimum(double[] v) => Length(Unknown(U(v))) <= settings.GradientTolerance;

    private double[] Descend(double[] v)
    {
        double before;
        do
        {
            before = F(v);
            v = Step(v, Unknown(U(v)));
        } while (before - F(v) > settings.Precision * F(v) && steps.Count < NonConvex.MostSteps);
        return v;
    }

    private double[] Nudge(double[] v, int attempt)
    {
        for (var which = 0; which < 3; which++)
        {
            var direction = new double[v.Length];
            Directions.Fallback(data.Shape, attempt, which, direction);
            v = Step(v, Unknown(direction));
        }

        return v;
    }

    private double[] Step(double[] v, double[] p)
    {
        if (Length(p) <= Descent.Negligible)
        {
            return v;
        }

        double Sum(Func<double, double, double> term) => v.Zip(p, term).Sum();
        steps.Add(
            new DescentStep(
                F(v),
                Dot(U(v), p),
                Sum((x, d) => ((2 * x * (x - 1)) + Math.Pow((2 * x) - 1, 2)) * d * d),
                3 * Sum((x, d) => ((2 * x) - 1) * d * d * d),
                2 * Sum((_, d) => d * d * d * d)
            )
        );
        return Add(v, steps[^1].Alpha, p);
    }
}
