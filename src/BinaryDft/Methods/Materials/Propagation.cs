using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Search.Relaxation;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Methods.Materials;

/// <summary>
/// Expectation propagation (Minka, 2001). Each sample stands in as a Gaussian. Given all the others, the data then say
/// exactly where one sample should be, and how surely. The <see cref="PottsField"/> turns that into a belief in each
/// level, and the sample's Gaussian is refitted to it. Samples that become sure stop taking up equations, which leaves
/// those for the edges. Its limits are empirical.
/// </summary>
internal sealed class Propagation
{
    /// <summary>The most rows: an iteration is cubic in them, and then takes about a second.</summary>
    private const int MostRows = 1800;

    /// <summary>A try ends after so many iterations, or when so many have brought no closer signal.</summary>
    private const int MostIterations = 300,
        IdleIterations = 40;

    /// <summary>The share of the way to its refitted Gaussian that a sample goes in one iteration.</summary>
    private const double Damping = 0.3;

    /// <summary>The bounds on a sample's variance, and its first value, in squared gaps.</summary>
    private const double LeastVariance = 1e-6,
        MostVariance = 4,
        FirstVariance = 0.1;

    /// <summary>An empty row can match nothing. This variance keeps it out.</summary>
    private const double Unmatched = 1e30;

    private readonly Problem data;
    private readonly Equations equations;
    private readonly WeightedGram gram;
    private readonly PottsField field;
    private readonly double[] rowVariance;
    private readonly double[] mean;
    private readonly double[] variance;
    private readonly double[] pull;
    private readonly double[] leverage;
    private readonly double[] said;
    private readonly double[] doubt;
    private readonly double squaredGap;

    public Propagation(Problem data, double coupling)
    {
        this.data = data;
        equations = new Equations(data, parallel: true);
        gram = new WeightedGram(equations);
        field = new PottsField(data.Shape, data.Alphabet, coupling);
        rowVariance =
        [
            .. Enumerable
                .Range(0, equations.Count)
                .Select(row => equations.IsEmpty(row) ? Unmatched : equations.Variance(row)),
        ];
        mean = new double[data.Length];
        variance = new double[data.Length];
        pull = new double[data.Length];
        leverage = new double[data.Length];
        said = new double[data.Length];
        doubt = new double[data.Length];
        squaredGap = Math.Pow(data.Alphabet.Largest / (data.Alphabet.Count - 1), 2);
    }

    public static bool Suits(Problem data) => data.Parts <= MostRows && data.Levels.Count <= Limits.ListedLevels;

    /// <summary>Two triangles of a matrix, its table of waves, and eight messages for each sample and level.</summary>
    public static string? Refusal(Problem data, Run run) =>
        run.MemoryRefusal(
            "Expectation propagation",
            sizeof(double) * ((2L * data.Parts * data.Parts) + (10L * data.Length * (data.Levels.Count + 1)))
        );

    /// <summary>The closest signal that it meets on the way from this one.</summary>
    public ISignal Solve(ISignal start, Run run)
    {
        for (var n = 0; n < mean.Length; n++)
        {
            mean[n] = start.HeightAt(n);
            variance[n] = FirstVariance * squaredGap;
        }

        double[] best = [.. mean];
        var bestFit = new Fit(false, 0, double.PositiveInfinity, double.PositiveInfinity);
        for (
            int i = 0, idle = 0;
            i < MostIterations && idle < IdleIterations && !bestFit.Fits && !run.ShouldStop;
            i++, idle++
        )
        {
            run.Report("Expectation propagation");
            if (!AskTheData(run))
            {
                break;
            }

            field.Update(said, doubt);
            Refit();
            run.Spend((3 * gram.Work) + field.Work);
            double[] heights = [.. Enumerable.Range(0, mean.Length).Select(field.LikeliestHeight)];
            var fit = equations.FitOf(heights, heights.Sum());
            if (fit.IsBetterThan(bestFit))
            {
                best = heights;
                bestFit = fit;
                idle = 0;
            }
        }

        return data.Nearest(best);
    }

    /// <summary>What the data and all the other samples say of each one: a mean and a variance.</summary>
    private bool AskTheData(Run run)
    {
        if (!gram.Factor(variance, rowVariance, LeastVariance * squaredGap, run))
        {
            return false;
        }

        var residual = equations.Residual(mean).ToArray();
        gram.Solve(residual);
        equations.Transform.Synthesize(residual, pull);
        gram.Leverages(leverage);
        for (var n = 0; n < mean.Length; n++)
        {
            said[n] = mean[n] - (pull[n] / leverage[n]);
            doubt[n] = Math.Max((1 / leverage[n]) - variance[n], LeastVariance * squaredGap);
        }

        return double.IsFinite(Spans.Dot(said, doubt));
    }

    /// <summary>The Gaussian which, times what the data say, has the mean and the variance of the belief.</summary>
    private void Refit()
    {
        for (var n = 0; n < mean.Length; n++)
        {
            var (believed, spread) = field.Moments(n);
            var precision = (1 / Math.Max(spread, LeastVariance * squaredGap)) - (1 / doubt[n]);
            var refitted = 1 / Math.Max(precision, 1 / (MostVariance * squaredGap));
            var centre = believed + (refitted / doubt[n] * (believed - said[n]));
            mean[n] += Damping * (centre - mean[n]);
            variance[n] += Damping * (refitted - variance[n]);
        }
    }
}
