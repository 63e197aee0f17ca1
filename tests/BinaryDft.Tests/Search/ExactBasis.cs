using System.Numerics;

namespace BinaryDft.Tests;

/// <summary>
/// Gram–Schmidt in whole numbers, with no rounding: the judge of what floating-point reduction returns.
/// </summary>
internal sealed class ExactBasis
{
    // Minors[i] is the Gram determinant of the first i rows, and scaled[i, j] is μᵢⱼ times Minors[j + 1].
    private readonly BigInteger[] minors;
    private readonly BigInteger[,] scaled;

    public ExactBasis(BigInteger[][] rows)
    {
        (minors, scaled) = (new BigInteger[rows.Length + 1], new BigInteger[rows.Length, rows.Length]);
        minors[0] = 1;
        for (var i = 0; i < rows.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var product = rows[i].Zip(rows[j], (a, b) => a * b).Aggregate(BigInteger.Add);
                for (var k = 0; k < j; k++)
                {
                    product = ((minors[k + 1] * product) - (scaled[i, k] * scaled[j, k])) / minors[k];
                }

                scaled[i, j] = product;
            }

            minors[i + 1] = scaled[i, i];
        }
    }

    /// <summary>The squared volume of the lattice.</summary>
    public BigInteger Determinant => minors[^1];

    private IEnumerable<int> LaterRows => Enumerable.Range(1, minors.Length - 2);

    /// <summary>Whether every |μᵢⱼ| ≤ 0.51.</summary>
    public bool IsSizeReduced =>
        LaterRows.All(i => Enumerable.Range(0, i).All(j => 100 * BigInteger.Abs(scaled[i, j]) <= 51 * minors[j + 1]));

    /// <summary>Whether Lovász's condition holds with δ = 0.98.</summary>
    public bool MeetsLovasz =>
        LaterRows.All(i =>
            100 * ((minors[i + 1] * minors[i - 1]) + (scaled[i, i - 1] * scaled[i, i - 1]))
            >= 98 * minors[i] * minors[i]
        );

    public double Height(int row) => Math.Exp((BigInteger.Log(minors[row + 1]) - BigInteger.Log(minors[row])) / 2);
}
