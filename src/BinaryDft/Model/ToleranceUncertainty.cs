using BinaryDft.Internal.Fourier;
using MathNet.Numerics;

namespace BinaryDft.Internal.Model;

/// <summary>
/// The paper's test: a vector fits when χ_p ≤ ε. For weighing a search, each part has the deviation ε/2.
/// </summary>
internal sealed class ToleranceUncertainty : Uncertainty
{
    private readonly double epsilon;

    public ToleranceUncertainty(PartError[] errors, PopcountRange popcount, Tolerance tolerance)
        : base(errors, new double[errors.Length])
    {
        epsilon =
            tolerance.Epsilon + (2 * errors.Select(error => error.RoundOff).DefaultIfEmpty(ErrorBounds.Ulp).Max());
        Norm = tolerance.Norm;
        Array.Fill(Deviation, epsilon / 2);

        // L numbers with χ_p = ε have a squared length of at most ε²·L^max(1, 2/p).
        RadiusSquared = (4 * Math.Pow(Count, Math.Max(1, 2 / Norm))) + popcount.LargestMisfit;
    }

    public override double Norm { get; }

    private int Count => Errors.Length / 2;

    public override double Distance(ReadOnlySpan<double> residual, double misfit, double chi) =>
        Norm == 2 ? chi : Fit.ChiNorm(residual, Norm);

    public override bool Allows(ReadOnlySpan<double> residual, double distance) => distance <= epsilon;

    public override double LargestResidual(int part) => epsilon * Math.Pow(Count, 1 / Norm);

    /// <summary>By Dirichlet's formula for the volume of a ball of the p-norm.</summary>
    public override Func<int, double> Sides(int dimensions, double misfitLimit)
    {
        var count = Math.Max(1, Count);
        var shape =
            SpecialFunctions.GammaLn(1 + (2 / Norm)) - (SpecialFunctions.GammaLn(1 + (2 * count / Norm)) / count);
        var side = Math.Sqrt(Math.PI) * epsilon * Math.Pow(count, 1 / Norm) * Math.Exp(shape / 2);
        return _ => side;
    }

    public override double StatedVariance(int part) => epsilon * epsilon / 4;
}
