using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Signals;
using MathNet.Numerics.RootFinding;

namespace BinaryDft.Internal.Model;

/// <summary>
/// The prior of three or more levels. Among all signals of one sum, the share of the height h is proportional to
/// e^(tilt·h), with the tilt that gives their mean (Boltzmann). So it favours no signal of that sum over another.
/// </summary>
internal sealed class LevelPrior : Prior
{
    /// <summary>At this tilt for each smallest gap, less than one of 2²⁴ samples leaves the end of the range.</summary>
    private const double SteepestTilt = 40;

    private readonly Law law;

    public LevelPrior(Alphabet alphabet, int length, PopcountRange popcount)
        : base(alphabet, length, popcount)
    {
        law = Law.WithMean(alphabet, Mean);

        // The allowed sum that the most signals have is the one nearest to that of equal shares.
        var (least, most) = popcount.Bounds;
        var sum = Math.Clamp(Law.WithTilt(alphabet, 0).Mean * length, least, most);
        var kept = Math.Clamp(sum, 0.5, (length * alphabet.Largest) - 0.5);
        var commonest = popcount.Exact is null ? Law.WithMean(alphabet, kept / length) : law;

        // Evenly spaced levels have every sum near the mean, and their share is a Gaussian's.
        var logShare = Math.Log(most - least + 1) - (0.5 * Math.Log(2 * Math.PI * length * commonest.Variance));
        LogCount = (length * commonest.Entropy) + (alphabet.IsEven ? Math.Min(0, logShare) : 0);
        PartVariance = length * commonest.Variance / 2;
        EvenPartVariance = length / 2.0 * commonest.VarianceOfNumbers;
    }

    public override double Variance => law.Variance;

    public override double Entropy => law.Entropy;

    public override double SpreadAboutCentre => Variance + Math.Pow(Mean - Centre, 2);

    public override double LogCount { get; }

    public override double PartVariance { get; }

    public override double EvenPartVariance { get; }

    public override double Share(int level) => law.Shares[level];

    public override double Price(int level) =>
        Alphabet[level] * (-law.Tilt - ((Alphabet[level] - (2 * Mean)) / (2 * Variance)));

    /// <summary>The shares of the levels under one tilt.</summary>
    private sealed record Law(Alphabet Alphabet, double Tilt, double[] Shares)
    {
        public double Mean { get; } = Expected(Shares, level => Alphabet[level]);

        public double Variance { get; } = Spread(Shares, level => Alphabet[level]);

        /// <summary>The variance that evenly spaced levels with these shares would have.</summary>
        public double VarianceOfNumbers => Spread(Shares, level => level);

        public double Entropy => Shares.Where(share => share > 0).Sum(share => -share * Math.Log(share));

        public static Law WithMean(Alphabet alphabet, double mean)
        {
            // Sought as a hyperbolic sine, since it may be near 1/span or near 1/gap.
            double TiltAt(double u) => Math.Sinh(u) / alphabet.Largest;
            double Excess(double u) => Expected(SharesAt(alphabet, TiltAt(u)), level => alphabet[level]) - mean;
            var steepest = Math.Asinh(SteepestTilt * alphabet.Largest / alphabet.Gap);
            Brent.TryFindRoot(Excess, -steepest, steepest, accuracy: 1e-10, maxIterations: 100, out var root);
            return WithTilt(alphabet, TiltAt(root));
        }

        public static Law WithTilt(Alphabet alphabet, double tilt) => new(alphabet, tilt, SharesAt(alphabet, tilt));

        private static double[] SharesAt(Alphabet alphabet, double tilt)
        {
            var likeliest = tilt > 0 ? alphabet.Largest : 0;
            double[] weights =
            [
                .. Enumerable.Range(0, alphabet.Count).Select(level => Math.Exp(tilt * (alphabet[level] - likeliest))),
            ];
            var total = weights.Sum();
            return Array.ConvertAll(weights, weight => weight / total);
        }

        private static double Expected(double[] shares, Func<int, double> of) =>
            shares.Select((share, level) => share * of(level)).Sum();

        private static double Spread(double[] shares, Func<int, double> of)
        {
            var mean = Expected(shares, of);
            return Expected(shares, level => Math.Pow(of(level) - mean, 2));
        }
    }
}
