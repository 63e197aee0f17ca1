using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>The paper's test of a fit: χ_p ≤ ε.</summary>
public sealed record Tolerance
{
    /// <summary>The test χ_p ≤ <paramref name="epsilon"/> with p = <paramref name="norm"/>.</summary>
    public Tolerance(double epsilon, double norm = 2)
    {
        Epsilon = Require.NotNegative(epsilon, "tolerance");
        Norm = Require.Norm(norm);
    }

    /// <summary>ε, in the units of the data.</summary>
    public double Epsilon { get; }

    /// <summary>p: at least 1, or infinity.</summary>
    public double Norm { get; }
}
