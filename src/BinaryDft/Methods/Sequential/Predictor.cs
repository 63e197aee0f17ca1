using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>
/// What the data say about each bit given the bits before it. The vector is modelled as white with mean p and variance
/// v = p(1 − p). Given the data it has a mean μ, the Wiener-weighted low-pass guess, and x − μ has a circulant
/// covariance with almost no power at the known frequencies. Levinson–Durbin turns that covariance into linear
/// predictors.
/// </summary>
internal sealed class Predictor
{
    /// <summary>A path remembers this many bits, and so fewer samples of more levels.</summary>
    public const int LongestOrder = 256;

    /// <summary>
    /// At this error variance a wrong bit costs over 100 nats, and a longer predictor would add nothing.
    /// </summary>
    private const double Certain = 0.004;

    /// <summary>The deepest notch that Levinson–Durbin can take in double-double arithmetic.</summary>
    private const double LeastPower = 1e-25;

    /// <summary>The least error variance that is believed, so that one wrong prediction is not fatal.</summary>
    private const double LeastError = Certain / 10;

    /// <summary>
    /// A predictor of at least two spans of taps stops growing when its last span has cut the error by under 2%.
    /// Empirical.
    /// </summary>
    private const int Span = 48;
    private const double Stalled = 0.98;

    /// <summary>A notch may be this many times narrower than what the longest predictor resolves.</summary>
    private const int Oversampling = 8;

    private readonly Problem data;
    private readonly double[] power;
    private readonly List<double[]> taps = [];
    private readonly List<double> errors = [];
    private double[]? mean;

    /// <param name="data">The data.</param>
    /// <param name="moreNoise">A σ to allow on top of their stated uncertainty.</param>
    public Predictor(Problem data, double moreNoise = 0)
    {
        this.data = data;
        var model = moreNoise > 0 ? data.WithMoreNoise(moreNoise) : data;
        Prior = model.Prior;
        power = [.. Enumerable.Range(0, data.Count).Select(i => PowerLeft(model.ErrorVariance(i)))];
        Recurse(Notches());
        var open = 0.0;
        for (var k = 0; k < data.Length; k++)
        {
            var gain = Prior.Entropy - (0.5 * Math.Log(Prior.Variance / Error(k)));
            if (gain <= 0)
            {
                break;
            }

            open = open + gain;
            HardStart = k + 1;
        }

        Difficulty = open;
    }

    public Prior Prior { get; }

    public int Length => data.Length;

    public Problem Problem => data;

    /// <summary>The most earlier bits that a prediction uses.</summary>
    public int Order => taps.Count - 1;

    /// <summary>Whether the longest predictor leaves nothing to gain from going round the circle again.</summary>
    public bool IsFinal => Order == Length - 1 || errors[^1] <= Certain * SquaredGap;

    /// <summary>How many bits pass before the data tell more about each new one than it holds.</summary>
    public int HardStart { get; }

    /// <summary>
    /// The entropy, in nats, that piles up over the hard start: the logarithm of a beam width that is ample.
    /// </summary>
    public double Difficulty { get; }

    /// <summary>μ, by position.</summary>
    public double[] Mean => mean ??= data.LowPass(i => 1 - power[i]);

    /// <summary>Frees the room of <see cref="Mean"/> until it is next asked for.</summary>
    public void ForgetMean() => mean = null;

    /// <summary>The limits on the error variance are for levels that are 1 apart.</summary>
    private double SquaredGap => data.Alphabet.Gap * data.Alphabet.Gap;

    /// <summary>The weights on x − μ at the 1st, 2nd, … position before step k.</summary>
    public double[] Taps(int k) => taps[Math.Min(k, Order)];

    /// <summary>E_k, the variance of the prediction at step k.</summary>
    public double Error(int k) => errors[Math.Min(k, Order)];

    /// <summary>
    /// The share of a frequency's power that is still unknown once it is measured with this variance.
    /// </summary>
    private double PowerLeft(double measuredVariance) => Math.Max(LeastPower, Prior.ShareUnknown(measuredVariance));

    /// <summary>
    /// Runs of neighbouring known frequencies and the power that the data remove from each. A short predictor cannot
    /// resolve single frequencies of a long vector, so there a run is many wide and takes their mean.
    /// </summary>
    private List<(int First, int Last, DoubleDouble Removed)> Notches()
    {
        var widest = Math.Max(1, data.Length / (Oversampling * LongestOrder));
        var popcountSigma = data.Popcount.Deviation;
        List<(int, int, DoubleDouble)> notches =
        [
            (0, 0, DoubleDouble.Sum(0.5, -0.5 * PowerLeft(popcountSigma * popcountSigma))),
        ];
        for (int first = 0, last; first < data.Count; first = last + 1)
        {
            var sum = power[last = first];
            while (
                last + 1 < data.Count
                && !data.IsReal(last + 1)
                && data.Frequencies[last + 1].M == data.Frequencies[last].M + 1
                && (last + 1 - first < widest || power[last + 1] == power[first])
            )
            {
                sum += power[++last];
            }

            // A frequency that is its own conjugate is one bin, where the others are two.
            var removed = DoubleDouble.Sum(1, -sum / (last + 1 - first)) * (data.IsReal(first) ? 0.5 : 1);
            notches.Add((data.Frequencies[first].M, data.Frequencies[last].M, removed));
        }

        return notches;
    }

    /// <summary>The covariance of x − μ at a lag, over v. A run's cosines are summed as a Dirichlet kernel.</summary>
    private DoubleDouble Correlation(List<(int First, int Last, DoubleDouble Removed)> notches, int lag)
    {
        var n = data.Length;
        var roots = UnitRoots.Of(2 * data.Length);
        DoubleDouble Sine(long halfSteps) => roots.Exact(NumberTheory.Mod(halfSteps * lag, 2 * n)).Sin;
        DoubleDouble sum = 0;
        foreach (var (first, last, removed) in notches)
        {
            sum += removed * (lag == 0 ? 2.0 * (last + 1 - first) : Sine((2 * last) + 1) - Sine((2 * first) - 1));
        }

        return lag == 0 ? 1 - (sum / n) : -sum / (Sine(1) * n);
    }

    private void Recurse(List<(int First, int Last, DoubleDouble Removed)> notches)
    {
        var longest = Math.Min(data.Length - 1, LongestOrder / Beam.BitsOfSample(data.Alphabet));
        DoubleDouble[] correlation = new DoubleDouble[longest + 1],
            weights = new DoubleDouble[longest];
        var error = correlation[0] = Correlation(notches, 0);
        for (var k = 1; ; k++)
        {
            taps.Add(Array.ConvertAll(weights[..(k - 1)], weight => weight.Hi));
            errors.Add(Math.Max(Prior.Variance * error.Hi, LeastError * SquaredGap));
            var settled = longest < data.Length - 1 && k > 2 * Span && errors[^1] > Stalled * errors[^(Span + 1)];
            if (k > longest || errors[^1] <= Certain * SquaredGap || settled)
            {
                return;
            }

            var unexplained = correlation[k] = Correlation(notches, k);
            for (var j = 0; j < k - 1; j++)
            {
                unexplained -= weights[j] * correlation[k - 1 - j];
            }

            var reflection = unexplained / error;
            if (!(Math.Abs(reflection.Hi) <= 1))
            {
                return;
            }

            for (int low = 0, high = k - 2; low <= high; low++, high--)
            {
                (weights[low], weights[high]) = (
                    weights[low] - (reflection * weights[high]),
                    weights[high] - (reflection * weights[low])
                );
            }

            weights[k - 1] = reflection;
            error *= 1 - (reflection * reflection);
        }
    }
}
