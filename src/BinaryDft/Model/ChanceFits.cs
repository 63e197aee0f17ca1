using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Model;

/// <summary>
/// How many vectors are expected to fit by chance: the number of vectors, times the density of a random vector's data
/// at the observed values, times the volume that fits. Everything here is a natural logarithm.
/// </summary>
internal static class ChanceFits
{
    /// <summary>
    /// A confident verdict needs fewer than 10⁻³ chance fits. The expected number bounds the probability that there is
    /// any (Markov's inequality), so such a verdict is wrong by chance less than once in 1000.
    /// </summary>
    public static readonly double Threshold = Math.Log(1e-3);

    /// <summary>
    /// A search ends at a vector because it is close, so its residual understates how close chance comes.
    /// A vector must stand out even at twice its distance, which is 4 times its misfit.
    /// </summary>
    private const double SelectionMargin = 4;

    /// <summary>
    /// With polygons of 2 or 3 vertices there are enough exact relations for a Gaussian count of them.
    /// </summary>
    private const int SmallestRarePolygon = 5;

    /// <summary>
    /// The expected number of chance fits. Under noise, only those with χ² up to <paramref name="misfitLimit"/> count.
    /// </summary>
    public static double Log(Problem data, double misfitLimit = double.PositiveInfinity)
    {
        var uncertainty = data.Uncertainty;
        return Log(
            data,
            part => uncertainty.RanksFits ? uncertainty.Deviation[part] : 0,
            uncertainty.Sides(data.Dimensions, misfitLimit),
            data.LogNarrowing
        );
    }

    /// <summary>
    /// The same among so many signals whose parts have this variance, and are centred on the data: the worst case.
    /// </summary>
    public static double LogAmong(Problem data, double logCount, double partVariance, double misfitLimit)
    {
        var sides = data.Uncertainty.Sides(data.Dimensions, misfitLimit);
        var logSpread = 0.5 * Math.Log(2 * Math.PI * partVariance);
        return logCount
            + Enumerable
                .Range(0, data.Parts)
                .Where(part => part % 2 == 0 || !data.IsReal(part / 2))
                .Sum(part => Math.Min(0, Math.Log(sides(part)) + data.LogNarrowing(part) - logSpread));
    }

    /// <summary>
    /// The odds against a fit from unrelated vectors: how many are expected within a rise of its misfit. Under noise
    /// it is at least their summed likelihood over its own, which is far more for a fit in the tail of χ².
    /// </summary>
    public static double LogOddsAgainst(Problem data, Fit fit, double misfitRise)
    {
        var count = Log(data, fit.Misfit + misfitRise);
        if (!data.Uncertainty.RanksFits || fit.Misfit <= data.Dimensions)
        {
            return count;
        }

        // The integral of e^(−χ²/2) over each part is σ√(2π), and the fit's own e^(−χ²/2) is shared among the parts.
        var deviation = data.Uncertainty.Deviation;
        var side = Math.Sqrt(2 * Math.PI) * Math.Exp(fit.Misfit / (2 * data.Dimensions));
        return Math.Max(count, Log(data, part => deviation[part], part => side * deviation[part], data.LogNarrowing));
    }

    /// <summary>
    /// The noise on each part, in the units of <see cref="Problem"/>, that would explain a vector's residual;
    /// null if other vectors are expected to come as close by chance.
    /// </summary>
    public static double? ImpliedNoise(Problem data, Fit fit)
    {
        if (data.Count == 0)
        {
            return null;
        }

        var sigma = fit.Chi / Math.Sqrt(2);
        var side = UnitBall.CubeSide(data.Dimensions, SelectionMargin * data.Dimensions) * sigma;
        return sigma > 0 && Log(data, _ => sigma, _ => side, _ => 0) < Threshold ? sigma : null;
    }

    private static double Log(
        Problem data,
        Func<int, double> noise,
        Func<int, double> width,
        Func<int, double> logNarrowing
    )
    {
        var total = data.Prior.LogCount;
        var spread = data.Prior.PartVariance;
        var classOf = ClassFinder(data);
        var typical = new Dictionary<(int Order, int Label), double>();
        for (var i = 0; i < data.Count; i++)
        {
            var real = data.IsReal(i);
            var atCentre = 0.0;
            for (var part = 2 * i; part < (2 * i) + (real ? 1 : 2); part++)
            {
                var sigma = noise(part);
                var side = width(part);
                var variance = ((real ? 2 : 1) * spread) + (sigma * sigma);
                var share = Math.Log(side / Math.Sqrt(2 * Math.PI * variance)) + logNarrowing(part);

                // Under rounding, the density is taken where the interval comes nearest to zero, and a part is at most
                // certain.
                var distance = sigma > 0 ? data.Value[part] : Math.Max(0, Math.Abs(data.Value[part]) - (side / 2));
                total += (sigma > 0 ? share : Math.Min(0, share)) - (distance * distance / (2 * variance));
                atCentre += Math.Min(0, share - (0.5 * Math.Log(2)));
            }

            var key = classOf(data.Frequencies[i]);
            typical[key] = typical.GetValueOrDefault(key) + atCentre;
        }

        // Two vectors can agree exactly at all frequencies of one class, as when they differ by polygons, and that can
        // be far likelier than agreeing by luck. Agreeing exactly in every class is being twins, which has a test of
        // its own.
        var boosts = typical.Select(pair => Math.Max(0, LogExactAgreement(data, pair.Key.Order) - pair.Value)).ToList();
        return total + boosts.Sum() - boosts.DefaultIfEmpty().Min();
    }

    /// <summary>
    /// Names the class of a frequency. A vector has one class of each order, and an image may have several.
    /// </summary>
    private static Func<Frequency, (int Order, int Label)> ClassFinder(Problem data)
    {
        var classes = new FrequencyClasses(data.Shape.Rows, data.Shape.Columns);
        var labels = data.Shape.Rows > 1 ? new int[data.Length] : null;
        return frequency =>
        {
            var bin = Frequencies.Bin(data.Shape, frequency);
            if (labels is not null)
            {
                classes.Label(bin, labels, bin);
            }

            return (classes[bin].Order, labels?[bin] ?? 0);
        };
    }

    /// <summary>
    /// The chance that two random vectors have equal coefficients at the frequencies of order n: the density of their
    /// difference at zero, times the covolume of the cyclotomic integers Z[ζ_n] that it lies in.
    /// </summary>
    private static double LogExactAgreement(Problem data, int n)
    {
        var spread = data.Prior.EvenPartVariance;
        var primes = NumberTheory.PrimeFactors(n).Distinct().ToList();
        var degree = NumberTheory.Totient(n);
        var rootDiscriminant = Math.Log(n) - primes.Sum(p => Math.Log(p) / (p - 1));
        var gaussian = 0.5 * degree * Math.Min(0, rootDiscriminant - Math.Log(8 * Math.PI * spread));

        // With no small polygon the difference is far from Gaussian: nearly every bit must simply agree.
        var bitByBit = -degree * data.Prior.LogCount / data.Length * primes[0] / (primes[0] - 1);

        // Nor does a vector of r 1s hold even a small polygon, as long as r² is below N (the birthday bound).
        var power = data.Prior.Power / (data.Alphabet.Gap * data.Alphabet.Gap);
        var isSparse = power * power < data.Length;
        return isSparse || primes[0] >= SmallestRarePolygon ? Math.Min(gaussian, bitByBit) : gaussian;
    }
}
