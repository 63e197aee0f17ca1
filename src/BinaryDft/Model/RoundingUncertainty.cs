using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Model;

/// <summary>A vector fits when every part is within its bound.</summary>
internal sealed class RoundingUncertainty : Uncertainty
{
    public RoundingUncertainty(PartError[] errors, PopcountRange popcount)
        : base(errors, Array.ConvertAll(errors, error => error.Deviation))
    {
        // A part at its bound is √3 deviations off.
        RadiusSquared = (3.0 * errors.Length) + popcount.LargestMisfit;
    }

    public override bool Allows(ReadOnlySpan<double> residual, double distance)
    {
        for (var part = 0; part < residual.Length; part++)
        {
            if (!(Math.Abs(residual[part]) <= Errors[part].Bound))
            {
                return false;
            }
        }

        return true;
    }

    public override double LargestResidual(int part) => Errors[part].Bound;

    public override Func<int, double> Sides(int dimensions, double misfitLimit) => part => 2 * Errors[part].Bound;
}
