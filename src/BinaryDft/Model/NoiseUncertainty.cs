using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace BinaryDft.Internal.Model;

/// <summary>A vector fits when its misfit, which is χ², is below the value that noise passes once in 10⁹.</summary>
internal sealed class NoiseUncertainty : Uncertainty
{
    private const double Tail = 1e-9;

    /// <summary>The point of the normal law that has <see cref="Tail"/> above it.</summary>
    private const double NormalTail = 5.9978;

    /// <summary>
    /// With more degrees of freedom, Wilson and Hilferty's estimate is within a thousandth of the true limit.
    /// </summary>
    private const int ManyDegrees = 2000;

    public NoiseUncertainty(PartError[] errors, PopcountRange popcount)
        : base(errors, Array.ConvertAll(errors, error => error.Deviation))
    {
        RadiusSquared = ChiSquaredTail(errors.Length + (popcount.IsNoisy ? 1 : 0));
    }

    public override bool RanksFits => true;

    public override double Distance(ReadOnlySpan<double> residual, double misfit, double chi) => misfit;

    public override bool Allows(ReadOnlySpan<double> residual, double distance) => distance <= RadiusSquared;

    public override double LargestResidual(int part) => Deviation[part] * Math.Sqrt(RadiusSquared);

    public override Func<int, double> Sides(int dimensions, double misfitLimit)
    {
        var side = UnitBall.CubeSide(dimensions, Math.Min(misfitLimit, RadiusSquared));
        return part => side * Deviation[part];
    }

    private static double ChiSquaredTail(int degrees)
    {
        var spread = 2.0 / (9 * degrees);
        var estimate = degrees * Math.Pow(1 - spread + (NormalTail * Math.Sqrt(spread)), 3);
        double Excess(double x) => Math.Log(SpecialFunctions.GammaUpperRegularized(degrees / 2.0, x / 2) / Tail);
        return degrees > ManyDegrees
            ? estimate
            : Brent.FindRoot(Excess, 0.7 * estimate, 1.1 * estimate, accuracy: 1e-6);
    }
}
