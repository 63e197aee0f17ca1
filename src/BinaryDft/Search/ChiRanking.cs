using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Search;

/// <summary>
/// Ranks vectors by χ_p over L coefficients, scaled by the least factor that keeps it from falling below the residual's
/// length.
/// </summary>
internal sealed class ChiRanking(int coefficients, double norm)
{
    /// <summary>The rank of a vector whose χ_p is 1: L^max(1/2, 1/p).</summary>
    public double Scale { get; } = Math.Pow(Math.Max(1, coefficients), Math.Max(0.5, 1 / norm));

    public Ranking Rank => (_, residual) => Scale * Fit.ChiNorm(residual, norm);
}
