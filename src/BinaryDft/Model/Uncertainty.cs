using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Model;

/// <summary>What may have moved one part of a coefficient.</summary>
/// <param name="Rounding">The most that rounding to written digits has.</param>
/// <param name="Noise">The standard deviation of its Gaussian noise.</param>
/// <param name="RoundOff">The most that the arithmetic of a DFT has.</param>
internal readonly record struct PartError(double Rounding, double Noise, double RoundOff)
{
    public double Bound => Rounding + RoundOff;

    /// <summary>An error that is even over ±b has the variance b²/3.</summary>
    public double Deviation => Math.Sqrt((Noise * Noise) + (Bound * Bound / 3));
}

/// <summary>
/// How far the data may be from the true signal's: by rounding, by noise, or within the paper's tolerance.
/// </summary>
internal abstract class Uncertainty(PartError[] errors, double[] deviation)
{
    public PartError[] Errors => errors;

    /// <summary>Each part's standard deviation, from every source. Always above zero.</summary>
    public double[] Deviation => deviation;

    /// <summary>A vector that fits has a misfit, Σ (residual / deviation)², of at most this.</summary>
    public double RadiusSquared { get; protected init; }

    /// <summary>The p of the χ_p that measures a residual.</summary>
    public virtual double Norm => 2;

    /// <summary>Whether, of two vectors that fit, the one of lower misfit is the likelier.</summary>
    public virtual bool RanksFits => false;

    public static Uncertainty Of(PartError[] errors, PopcountRange popcount, Tolerance? tolerance)
    {
        if (tolerance is not null)
        {
            return new ToleranceUncertainty(errors, popcount, tolerance);
        }

        return errors.Any(error => error.Noise > 0)
            ? new NoiseUncertainty(errors, popcount)
            : new RoundingUncertainty(errors, popcount);
    }

    /// <summary>What "closest" means for a residual of this misfit and χ₂.</summary>
    public virtual double Distance(ReadOnlySpan<double> residual, double misfit, double chi) => chi;

    /// <summary>Whether a residual at this <see cref="Distance"/> fits.</summary>
    public abstract bool Allows(ReadOnlySpan<double> residual, double distance);

    /// <summary>The largest residual that a fitting vector can have in one part.</summary>
    public abstract double LargestResidual(int part);

    /// <summary>
    /// The sides, part by part, of a box with the volume of the residuals that fit. Where fits are ranked, only those
    /// with a misfit up to the limit count.
    /// </summary>
    public abstract Func<int, double> Sides(int dimensions, double misfitLimit);

    /// <summary>The variance of a part's error without round-off.</summary>
    public virtual double StatedVariance(int part) =>
        (errors[part].Noise * errors[part].Noise) + (errors[part].Rounding * errors[part].Rounding / 3);
}
