using BinaryDft.Internal.Model;
using BinaryDft.Internal.Uniqueness;
using MathNet.Numerics.Distributions;

namespace BinaryDft;

/// <summary>
/// The precision that is enough to single out a vector. Data less than κ/2 from its coefficients are nearer to it than
/// to any other vector, so each figure keeps χ₂ below that. Coarser data often work too, since an error seldom points
/// at the nearest neighbour.
/// </summary>
public sealed record Precision
{
    private const double Certainty = 0.999;

    internal Precision(double tolerance, int? digits, double noise)
    {
        Tolerance = tolerance;
        Digits = digits;
        Noise = noise;
    }

    /// <summary>κ/2, the χ₂ that the data's error must stay below.</summary>
    public double Tolerance { get; }

    /// <summary>
    /// The significant digits at which no other vector can fit. Null when no number of them will do, as for a vector
    /// with a twin.
    /// </summary>
    public int? Digits { get; }

    /// <summary>The Gaussian σ on each part that keeps within the tolerance 999 times in 1000.</summary>
    public double Noise { get; }

    internal static Precision For(BinaryVector x, KnownFrequencies known, double kappa)
    {
        if (kappa == 0)
        {
            return new Precision(0, null, 0);
        }

        var exact = known.Measure(x);
        var digits = Enumerable
            .Range(1, Internal.Fourier.Digits.OfDouble)
            .Cast<int?>()
            .FirstOrDefault(count =>
                Fit.ChiNorm([.. exact.Rounded(count!.Value).Problem.Uncertainty.Errors.Select(error => error.Bound)], 2)
                < kappa / 2
            );

        // L·χ₂²/σ² of pure noise is a χ² with 2L degrees of freedom.
        var noise = kappa / 2 * Math.Sqrt(known.Count / ChiSquared.InvCDF(2 * known.Count, Certainty));
        return new Precision(kappa / 2, digits, noise);
    }
}
