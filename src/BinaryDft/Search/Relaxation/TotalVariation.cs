using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// Seeks the picture with the least total variation that matches the data and lies between the outer levels, by
/// Chambolle and Pock's primal–dual steps. That problem is convex, but knows nothing of the levels in between. So a
/// well at each level is then slowly deepened, until every sample has fallen into one. Its limits are empirical.
/// </summary>
internal sealed class TotalVariation
{
    /// <summary>The iterations of a first try. Each further try has four times as many.</summary>
    public const int FirstIterations = 600;

    /// <summary>The share of the iterations that pass before the wells appear.</summary>
    private const double ConvexShare = 0.25;

    /// <summary>The wells' final slope, where that of the total variation is about 4.</summary>
    private const double DeepestWell = 3;

    /// <summary>The primal step, as a share of a typical edge's height.</summary>
    private const double Stride = 0.04;

    /// <summary>
    /// What a typical edge costs in nats, for each pixel of its length. It weighs edges against noise.
    /// </summary>
    private const double EdgeNats = 2;

    /// <summary>A typical edge spans one gap, or this part of the levels if they are many.</summary>
    private const int MostEdgesInSpan = 4;

    private const int CheckInterval = 25;

    /// <summary>The arrays of doubles that it holds for each sample, with Bluestein's FFT.</summary>
    private const long Arrays = 30;

    private readonly Problem data;
    private readonly Alphabet alphabet;
    private readonly Equations equations;
    private readonly double edge;
    private readonly double step;
    private readonly double[] ahead;
    private readonly double[] across;
    private readonly double[] down;
    private readonly double[] rowWeights;
    private readonly double[] pull;

    public TotalVariation(Problem data)
    {
        this.data = data;
        alphabet = data.Alphabet;
        equations = new Equations(data, parallel: true);
        edge = alphabet.Largest / Math.Min(alphabet.Count - 1, MostEdgesInSpan);
        step = Stride * edge;
        Point = data.LowPass(i => 1 - data.Prior.ShareUnknown(data.ErrorVariance(i)));
        ahead = [.. Point];
        across = new double[data.Length];
        down = new double[data.Length];
        pull = new double[data.Length];
        rowWeights = new double[equations.Count];
    }

    /// <summary>The heights as they stand.</summary>
    public double[] Point { get; }

    /// <summary>What one iteration costs.</summary>
    public long Work => (2 * equations.Transform.Work) + (12L * data.Length);

    public static string? Refusal(Problem data, Run run) =>
        run.MemoryRefusal("Total variation", sizeof(double) * Arrays * data.Length);

    /// <summary>The closest signal that so many iterations meet, or under noise the last.</summary>
    public ISignal Solve(int iterations, Run run)
    {
        double[] best = Rounded();
        var bestFit = equations.FitOf(best, best.Sum());
        var isNoisy = data.Uncertainty.RanksFits;
        for (var i = 1; i <= iterations && !run.ShouldStop && (isNoisy || !bestFit.Fits); i++)
        {
            run.Report("Total variation", (double)i / iterations);
            RaiseDuals();
            LowerPoint(DeepestWell * Math.Max(0, ((double)i / iterations) - ConvexShare) / (1 - ConvexShare));
            run.Spend(Work);
            if (i % CheckInterval == 0)
            {
                var heights = Rounded();
                var fit = equations.FitOf(heights, heights.Sum());

                // Under noise many pictures fit, and the later one has had longer to lose its stray pixels.
                if (fit.Fits || fit.IsBetterThan(bestFit))
                {
                    best = heights;
                    bestFit = fit;
                }
            }
        }

        return data.Nearest(best);
    }

    private double[] Rounded() => Array.ConvertAll(Point, height => alphabet[alphabet.Nearest(height)]);

    /// <summary>
    /// The gradient has a squared norm of 8, and the data of 1. Each takes half of the step that is stable.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseDuals()
    {
        var residual = equations.Residual(ahead);
        for (var row = 0; row < rowWeights.Length; row++)
        {
            var rate = equations.InverseNorm(row) / (2 * step);
            rowWeights[row] =
                (rowWeights[row] + (rate * residual[row])) / (1 + (rate * EdgeNats / edge * equations.Variance(row)));
        }

        equations.Transform.Synthesize(rowWeights, pull);
        var edgeRate = 1 / (16 * step);
        var columns = data.Shape.Columns;
        for (var start = 0; start < ahead.Length; start += columns)
        {
            var below = (start + columns) % ahead.Length;
            for (var j = 0; j < columns; j++)
            {
                var n = start + j;
                var right = j + 1 == columns ? start : n + 1;
                var x = across[n] + (edgeRate * (ahead[right] - ahead[n]));
                var y = down[n] + (edgeRate * (ahead[below + j] - ahead[n]));
                var squares = (x * x) + (y * y);
                var shrink = squares > 1 ? 1 / Math.Sqrt(squares) : 1;
                across[n] = shrink * x;
                down[n] = shrink * y;
                pull[n] -= across[n] + down[n];
                pull[right] += across[n];
                pull[below + j] += down[n];
            }
        }
    }

    /// <summary>
    /// Between two levels a and b the well is depth·(x − a)(b − x)/(b − a), so a step has a closed form.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LowerPoint(double depth)
    {
        const double Steepest = 0.9;
        for (var n = 0; n < Point.Length; n++)
        {
            var moved = Point[n] - (step * pull[n]);
            var nearest = alphabet.Nearest(moved);
            var lower = Math.Clamp(moved < alphabet[nearest] ? nearest - 1 : nearest, 0, alphabet.Count - 2);
            var a = alphabet[lower];
            var b = alphabet[lower + 1];
            var middle = (a + b) / 2;
            var pushed =
                middle + ((moved - middle) / (1 - Math.Min(2 * step * depth / Math.Max(b - a, edge), Steepest)));
            var next = Math.Clamp(pushed, a, b);
            ahead[n] = (2 * next) - Point[n];
            Point[n] = next;
        }
    }
}
