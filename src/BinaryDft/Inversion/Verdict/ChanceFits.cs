using MathNet.Numerics;

namespace BinaryDft;

/// <summary>
/// How many vectors are expected to fit by chance: the number of vectors, times the density of a random vector's data
/// at the observed values, times the volume that fits. Everything here is a natural logarithm.
/// </summary>
internal static class ChanceFits
{
    /// <summary>A confident verdict needs fewer than 10⁻³ chance fits.</summary>
    public static readonly double Threshold = Math.Log(1e-3);

    /// <summary>
    /// The expected number of chance fits. Under noise, only those with χ² up to <paramref name="misfitLimit"/> count.
    /// </summary>
    public static double Log(Measurements data, double misfitLimit = double.PositiveInfinity)
    {
        var (dimensions, spread) = (Dimensions(data), Spread(data));
        var side = data.Rule switch
        {
            FitRule.Rounding => 0,
            FitRule.Noise => BallSide(dimensions, Math.Min(misfitLimit, data.RadiusSquared)),
            _ => ToleranceSide(data),
        };
        var noisy = data.Rule == FitRule.Noise;
        return Log(
            data,
            spread,
            part => noisy ? data.Sigma[part] : 0,
            part =>
                data.Rule switch
                {
                    FitRule.Rounding => 2 * data.Bound[part],
                    FitRule.Noise => side * data.Sigma[part],
                    _ => side,
                }
        );
    }

    /// <summary>
    /// The noise on each part, in the units of <see cref="Measurements"/>, that would explain a vector's residual;
    /// null if other vectors are expected to come as close by chance.
    /// </summary>
    public static double? ImpliedNoise(Measurements data, Fit fit)
    {
        if (data.Count == 0)
        {
            return null;
        }

        var (sigma, dimensions) = (fit.Chi / Math.Sqrt(2), Dimensions(data));

        // A search that has gone astray ends a few times too far off, and it ends where it does because that is close.
        // So the vector must stand out even at twice its distance.
        var side = BallSide(dimensions, 4.0 * dimensions) * sigma;
        return sigma > 0 && Log(data, Spread(data), _ => sigma, _ => side) < Threshold ? sigma : null;
    }

    /// <summary>The number of vectors that the popcount allows.</summary>
    public static double LogVectors(Measurements data)
    {
        var (n, range) = (data.Length, data.Popcount);
        var largest = NumberTheory.LogBinomial(n, Math.Clamp(n / 2, range.Least, range.Most));
        return Math.Min(n * Math.Log(2), largest + Math.Log(range.Most - range.Least + 1));
    }

    /// <summary>The number of real equations that the coefficients give.</summary>
    public static int Dimensions(Measurements data) => data.Parts - Enumerable.Range(0, data.Count).Count(data.IsReal);

    /// <summary>The variance of one part of a random vector's coefficient: N·p(1 − p)/2.</summary>
    private static double Spread(Measurements data)
    {
        var r = Math.Clamp(
            Math.Clamp(data.Length / 2, data.Popcount.Least, data.Popcount.Most),
            0.5,
            data.Length - 0.5
        );
        return r * (data.Length - r) / (2 * (data.Length - 1.0));
    }

    private static double Log(Measurements data, double spread, Func<int, double> noise, Func<int, double> width)
    {
        var total = LogVectors(data);
        var (classOf, typical) = (ClassFinder(data), new Dictionary<(int Order, int Label), double>());
        for (var i = 0; i < data.Count; i++)
        {
            var (real, atCentre) = (data.IsReal(i), 0.0);
            for (var part = 2 * i; part < (2 * i) + (real ? 1 : 2); part++)
            {
                var (sigma, side) = (noise(part), width(part));
                var variance = ((real ? 2 : 1) * spread) + (sigma * sigma);
                var share = Math.Log(side / Math.Sqrt(2 * Math.PI * variance));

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
        var boosts = typical
            .Select(pair => Math.Max(0, LogExactAgreement(data, pair.Key.Order, spread) - pair.Value))
            .ToList();
        return total + boosts.Sum() - boosts.DefaultIfEmpty().Min();
    }

    /// <summary>
    /// Names the class of a frequency. A vector has one class of each order, and an image may have several.
    /// </summary>
    private static Func<Frequency, (int Order, int Label)> ClassFinder(Measurements data)
    {
        var (classes, labels) = (
            new FrequencyClasses(data.Shape.Rows, data.Shape.Columns),
            data.Shape.Rows > 1 ? new int[data.Length] : null
        );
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
    private static double LogExactAgreement(Measurements data, int n, double spread)
    {
        var (primes, degree) = (NumberTheory.PrimeFactors(n).Distinct().ToList(), NumberTheory.Totient(n));
        var rootDiscriminant = Math.Log(n) - primes.Sum(p => Math.Log(p) / (p - 1));
        var gaussian = 0.5 * degree * Math.Min(0, rootDiscriminant - Math.Log(8 * Math.PI * spread));

        // With no small polygon the difference is far from Gaussian: nearly every bit must simply agree.
        var bitByBit = -degree * LogVectors(data) / data.Length * primes[0] / (primes[0] - 1);
        return primes[0] >= 5 ? Math.Min(gaussian, bitByBit) : gaussian;
    }

    /// <summary>The side of the cube that has the volume of a ball.</summary>
    private static double BallSide(int dimensions, double radiusSquared) =>
        Math.Sqrt(Math.PI * radiusSquared)
        * Math.Exp(-SpecialFunctions.GammaLn((dimensions / 2.0) + 1) / Math.Max(1, dimensions));

    /// <summary>The side of the cube that has the volume of χ_p ≤ ε, by Dirichlet's formula.</summary>
    private static double ToleranceSide(Measurements data)
    {
        var (count, p) = (Math.Max(1, data.Count), data.Norm);
        var shape = SpecialFunctions.GammaLn(1 + (2 / p)) - (SpecialFunctions.GammaLn(1 + (2 * count / p)) / count);
        return Math.Sqrt(Math.PI) * data.Epsilon * Math.Pow(count, 1 / p) * Math.Exp(shape / 2);
    }
}
