using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Verdicts;

namespace BinaryDft;

/// <summary>
/// Proofs of uniqueness by a polynomial on the known frequencies that is positive on a vector's 1s and negative on its
/// 0s. Changing any bit lowers the polynomial's sum over the 1s, but the data fix that sum to within their uncertainty.
/// </summary>
public static class Certificate
{
    /// <summary>The most terms, positions times edges, of a pulse polynomial.</summary>
    private const long MostTerms = 1L << 28;

    /// <summary>
    /// An FFT errs by a few ulps a stage in the 2-norm, which bounds every sample. This is ample for Bluestein's three.
    /// </summary>
    private const double UlpsAStage = 64;

    /// <summary>The relative error of a sum of up to 2²⁴ terms is at most 2²⁴ ulps, or 4·10⁻⁹.</summary>
    private const double SumError = 1e-8;

    /// <summary>
    /// With this share of the spectrum known, the vector's own known part often has its signs. Empirical: it only saves
    /// a try.
    /// </summary>
    private const double NearlyAll = 0.75;

    /// <summary>
    /// The samples of ±Π sin(π(n − e)/N) over the edges e of a vector, scaled to a largest size of 1. For P pulses it
    /// holds only the frequencies 0..P, so it shows that no other point of [0, 1]ᴺ has those coefficients (Y. Mao,
    /// arXiv:1104.0446).
    /// </summary>
    public static double[] PulsePolynomial(this BinaryVector x)
    {
        var n = x.Length;
        int[] edges = [.. Enumerable.Range(0, n).Where(i => x[i] != x[(i + 1) % n])];
        if ((long)n * edges.Length > MostTerms)
        {
            throw Require.Failure(
                $"The length {n} times the {edges.Length} edges is "
                    + $"past the limit of {MostTerms} for a pulse polynomial."
            );
        }

        // In logarithms, since a product of hundreds of sines underflows. An edge lies half a step after its index.
        double[] factor = [.. Enumerable.Range(0, n).Select(d => Math.Log(Math.Abs(double.SinPi((d - 0.5) / n))))];
        var size = new double[n];
        foreach (var edge in edges)
        {
            for (var i = 0; i < n; i++)
            {
                size[i] += factor[i >= edge ? i - edge : i - edge + n];
            }
        }

        var largest = size.Max();
        return [.. size.Select((log, i) => ((2 * x[i]) - 1) * Math.Exp(log - largest))];
    }

    /// <summary>
    /// Whether no binary vector but <paramref name="x"/> can fit the data, by the weights that a method handed over
    /// (laid out as <see cref="Proof.Certificate"/>), by the pulse polynomial, or, when nearly all is known, by x
    /// itself. It says nothing of whether x fits.
    /// </summary>
    internal static bool Proves(Problem data, BinaryVector x, double[]? weights = null)
    {
        if (weights is not null && Holds(data, x, weights))
        {
            return true;
        }

        var pulses = data.Shape.Rows == 1 ? x.PulseCount : int.MaxValue;
        var inBand = pulses <= data.Count && (pulses == 0 || data.Frequencies[pulses - 1].M == pulses);
        return (inBand && 2L * pulses * x.Length <= MostTerms && Holds(data, x, WeightsOf(data, x.PulsePolynomial())))
            || (
                data.Parts >= NearlyAll * (data.Length - 1)
                && Holds(data, x, WeightsOf(data, x.Samples(new Levels(-1, 1))))
            );
    }

    /// <summary>
    /// The proof itself. Let t = Σ cᵢ·(row i) and let y be another binary vector that fits. Then t·(x − y) is at least
    /// the margin, by the signs of t; and it equals c·(residual of x − residual of y), which is at most the slack. So
    /// margin &gt; slack rules y out.
    /// </summary>
    internal static bool Holds(Problem data, BinaryVector x, double[] weights)
    {
        if (weights.Length != data.Parts + 1 || !weights.All(double.IsFinite))
        {
            return false;
        }

        var t = Waves.Sum(data, weights[^1], i => new Complex(weights[2 * i], weights[(2 * i) + 1]));
        double onOnes = double.PositiveInfinity,
            onZeros = double.PositiveInfinity,
            squares = 0;
        for (var n = 0; n < t.Length; n++)
        {
            ref var least = ref x[n] == 1 ? ref onOnes : ref onZeros;
            least = Math.Min(least, x[n] == 1 ? t[n] : -t[n]);
            squares += t[n] * t[n];
        }

        var sampleError =
            UlpsAStage * ErrorBounds.Ulp * Math.Log2(2.0 * t.Length) * (Math.Sqrt(squares) + weights.Sum(Math.Abs));

        // With one popcount allowed, y differs from x in a 1 and a 0 at least.
        var margin =
            data.Popcount.Exact == x.Popcount
                ? onOnes + onZeros - (2 * sampleError)
                : Math.Min(onOnes, onZeros) - sampleError;
        return margin > 0 && margin > Slack(data, x, weights);
    }

    private static double Slack(Problem data, BinaryVector x, double[] weights)
    {
        var residual = Fit.Residual(data, x);
        double inBox = 0,
            inEllipsoid = 0,
            own = 0,
            ownSize = 0,
            roundOff = 0;
        for (var part = 0; part < data.Parts; part++)
        {
            var c = weights[part];
            inBox += Math.Abs(c) * data.Uncertainty.LargestResidual(part);
            inEllipsoid += Math.Pow(c * data.Uncertainty.Deviation[part], 2);
            own = own + (c * residual[part]);
            ownSize = ownSize + Math.Abs(c * residual[part]);

            // Both residuals are computed ones, and so is the test that y fits.
            roundOff += 2 * Math.Abs(c) * ErrorBounds.OfDft(data.Shape, 0);
        }

        var rival = Math.Min(inBox, Math.Sqrt(inEllipsoid * data.Uncertainty.RadiusSquared));
        var popcount = Math.Max(
            weights[^1] * (x.Popcount - data.Popcount.Least),
            weights[^1] * (x.Popcount - data.Popcount.Most)
        );
        return own + rival + popcount + roundOff + (SumError * (ownSize + rival + Math.Abs(popcount)));
    }

    /// <summary>
    /// The weights whose polynomial is the part of <paramref name="samples"/> at the known frequencies.
    /// </summary>
    private static double[] WeightsOf(Problem data, double[] samples)
    {
        var grid = Array.ConvertAll(samples, sample => new Complex(sample, 0));
        GridFft.For(data.Shape.Rows, data.Shape.Columns).Forward(grid);
        var weights = new double[data.Parts + 1];
        weights[^1] = grid[0].Real / data.Length;
        for (var i = 0; i < data.Count; i++)
        {
            var value =
                Complex.Conjugate(grid[Frequencies.Bin(data.Shape, data.Frequencies[i])])
                * Waves.FirstTerm(data, i)
                * data.Share(i);
            weights[2 * i] = value.Real;
            weights[(2 * i) + 1] = data.IsReal(i) ? 0 : value.Imaginary;
        }

        return weights;
    }
}
