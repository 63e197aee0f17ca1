using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Numerics;

/// <summary>
/// The lower triangular L with LLᵀ = a symmetric positive definite matrix, built a row at a time in reusable storage.
/// </summary>
internal sealed class CholeskyFactor(int order)
{
    private readonly double[] packed = new double[(long)order * (order + 1) / 2];

    /// <summary>About the nanoseconds that filling and factoring a matrix of this order take.</summary>
    public static long Work(long order) => order * order * (4 + (order / 24));

    /// <summary>Entries 0..i of row i: of the matrix before <see cref="Eliminate"/>, of L after it.</summary>
    public Span<double> Row(int i) => packed.AsSpan((int)((long)i * (i + 1) / 2), i + 1);

    /// <summary>
    /// Turns row i into a row of L, given the rows before it.
    /// A squared pivot that round-off has pushed below <paramref name="floor"/> is raised to it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Eliminate(int i, double floor)
    {
        var row = Row(i);
        SolveLower(row[..i]);
        row[i] = Math.Sqrt(Math.Max(row[i] - Spans.Dot(row[..i], row), floor));
    }

    /// <summary>b ← L⁻¹b, for the leading block of b's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(Span<double> b)
    {
        for (var i = 0; i < b.Length; i++)
        {
            var row = Row(i);
            b[i] = (b[i] - Spans.Dot(row[..i], b)) / row[i];
        }
    }

    /// <summary>b ← L⁻ᵀb, for the leading block of b's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveUpper(Span<double> b)
    {
        for (var i = b.Length - 1; i >= 0; i--)
        {
            var row = Row(i);
            b[i] /= row[i];
            Spans.AddScaled(b[..i], -b[i], row);
        }
    }
}
