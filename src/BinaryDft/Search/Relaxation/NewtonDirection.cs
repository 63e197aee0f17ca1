using System.Runtime.CompilerServices;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Search.Relaxation;

/// <summary>
/// Newton's direction, which gets through the badly conditioned problems of closely spaced pulses.
/// The Hessian is A·diag(x(1 − x))·Aᵀ + σ².
/// </summary>
internal sealed class NewtonDirection(Equations equations, Run run) : IDirection
{
    /// <summary>Added to the diagonal, relative to the largest entry, to stay above round-off.</summary>
    private const double Ridge = 2e-14;

    private readonly WeightedGram hessian = new(equations);
    private readonly double[] spread = new double[equations.Data.Length];

    public long Work => hessian.Work;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(EntropyDual dual, double[] direction)
    {
        for (var n = 0; n < spread.Length; n++)
        {
            spread[n] = dual.Point[n] * (1 - dual.Point[n]);
        }

        Array.Clear(direction);
        if (hessian.Factor(spread, dual.Variance, Ridge * (dual.Spread + 1), run))
        {
            Spans.AddScaled(direction, -1, dual.Gradient);
            hessian.Solve(direction);
        }
    }
}
